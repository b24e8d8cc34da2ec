# Ends a run, or what is left of one.
function loggr.test:_/world/put_back
kill @e[type=marker,tag=loggr.test]
data remove storage loggr.test:_ run
scoreboard objectives remove loggr.test
scoreboard objectives remove loggr.test.only
schedule clear loggr.test:_/world/clean_up
return 1

# Refuses a call that runs inside 8 other calls. The cause is nearly always a subscriber that logs
# in answer to its own entries.

execute store result score #dropped loggr run data get storage loggr:status dropped
execute store result storage loggr:status dropped int 1 run scoreboard players add #dropped loggr 1

data modify storage loggr:status last_dropped set value {}
function loggr:_/check_depth
execute if data storage loggr:hook on_log[-1]._depth{fits: 1b} run data modify storage loggr:status last_dropped set from storage loggr:in log

data remove storage loggr:in log
data remove storage loggr:hook on_log[-1]
return fail

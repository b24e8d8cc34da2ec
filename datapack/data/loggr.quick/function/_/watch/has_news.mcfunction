# Tests whether the call must log. Where there is no note, or no `until` in it, #until is 0.

execute store result score #until loggr.quick run data get storage loggr.quick:_ watch.found[0].until
execute unless score #now loggr.quick < #until loggr.quick run return 1

# Setting a value that is already there fails, which is how commands compare two values exactly.
# A value that is too deep for its target fails too, so `compared` is as short a path as `log`.
data modify storage loggr.quick:_ compared set from storage loggr.quick:_ watch.found[0].input
execute store success score #differs loggr.quick run data modify storage loggr.quick:_ compared set from storage loggr:in log
data remove storage loggr.quick:_ compared
return run scoreboard players get #differs loggr.quick

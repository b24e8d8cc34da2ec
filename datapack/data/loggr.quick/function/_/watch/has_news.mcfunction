# Tests whether the current call must log: whether the call's note at watch.found[0] has expired, or
# holds another input. If there is no note, or no `until` in it, #until is 0, which has expired.

execute store result score #until loggr.quick run data get storage loggr.quick:_ watch.found[0].until
execute unless score #now loggr.quick < #until loggr.quick run return 1

# Setting a value that is already there fails, which is how commands compare two values exactly.
# Setting also fails if the target's path and the value together are too deep. So the target,
# `compared`, is a path of one step, like `log`, where the input has already fitted.
data modify storage loggr.quick:_ compared set from storage loggr.quick:_ watch.found[0].input
execute store success score #differs loggr.quick run data modify storage loggr.quick:_ compared set from storage loggr:in log
data remove storage loggr.quick:_ compared
return run scoreboard players get #differs loggr.quick

# Tests whether any setting in walk.candidates is in force. A setting is not in force if a later
# setting for the same source overrides it. Removes from the list the overridden settings it meets.

execute unless data storage loggr.levels:_ walk.candidates[0] run return fail
data modify storage loggr.levels:_ walk.key.source set from storage loggr.levels:_ walk.candidates[-1].source
function loggr.levels:_/own_level with storage loggr.levels:_ walk

# Setting a value that is already there fails, which is how commands compare two strings.
execute store success score #overridden loggr.levels run data modify storage loggr.levels:_ own.level set from storage loggr.levels:_ walk.candidates[-1].level
execute if score #overridden loggr.levels matches 0 run return 1

data remove storage loggr.levels:_ walk.candidates[-1]
return run function loggr.levels:_/guard/any_counts

# Sets each guard score to 1 if any setting in the list `in_use` lets its level pass, and else to 0.

scoreboard objectives add loggr.enabled dummy
data modify storage loggr.levels:_ walk.candidates set value []
data modify storage loggr.levels:_ walk.candidates append from storage loggr.levels:_ in_use[{level: "debug"}]
execute store success score #debug loggr.enabled run function loggr.levels:_/guard/any_counts
data modify storage loggr.levels:_ walk.candidates append from storage loggr.levels:_ in_use[{level: "info"}]
execute store success score #info loggr.enabled run function loggr.levels:_/guard/any_counts
data remove storage loggr.levels:_ walk.candidates

# Sets the guard scores, #debug and #info in loggr.enabled. Each score is 1 if some setting in the
# list `in_use` is in force and lets entries of that level pass, and else 0.

scoreboard objectives add loggr.enabled dummy
data modify storage loggr.levels:_ walk.candidates set value []
data modify storage loggr.levels:_ walk.candidates append from storage loggr.levels:_ in_use[{level: "debug"}]
execute store success score #debug loggr.enabled run function loggr.levels:_/guard/any_counts
data modify storage loggr.levels:_ walk.candidates append from storage loggr.levels:_ in_use[{level: "info"}]
execute store success score #info loggr.enabled run function loggr.levels:_/guard/any_counts
data remove storage loggr.levels:_ walk.candidates

# Gives each entry its loggr_prefix, and moves it from work.found to work.marked. An entry costs 5
# of the 65,536 commands that the game allows, which is why history's capacity is at most 10,000.

$data modify storage loggr.history:_ work.found[-1].loggr_prefix set string storage loggr.history:_ work.found[-1].source 0 $(length)
data modify storage loggr.history:_ work.marked prepend from storage loggr.history:_ work.found[-1]
data remove storage loggr.history:_ work.found[-1]
execute if data storage loggr.history:_ work.found[0] run function loggr.history:_/find/mark with storage loggr.history:_ query

#> loggr.levels:list
# Shows in chat each source that has a level of its own, and where that level comes from.
#
# Input: none.
# Result: none.

execute unless data storage loggr.levels:_ levels run function loggr.levels:_/load
tellraw @s {"text": "Levels by source (\"\" covers all the others):", "color": "gray"}
data modify storage loggr.levels:_ listing.rest set from storage loggr.levels:_ configured
data modify storage loggr.levels:_ listing.rest append from storage loggr.levels:data settings[]
function loggr.levels:_/list/next

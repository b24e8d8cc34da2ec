# Finds the nearest parent of walk.key.source that has a threshold, and leaves that threshold at
# `own`. The parents of "a.b.c" are "a.b", "a" and the root, "", which always has a threshold.

data modify storage loggr.levels:_ walk.last set string storage loggr.levels:_ walk.key.source -1
data modify storage loggr.levels:_ walk.key.source set string storage loggr.levels:_ walk.key.source 0 -1
execute unless data storage loggr.levels:_ walk{last: "."} unless data storage loggr.levels:_ walk.key{source: ""} run return run function loggr.levels:_/climb

function loggr.levels:_/own_level with storage loggr.levels:_ walk
execute if data storage loggr.levels:_ own{level: "inherit"} run function loggr.levels:_/climb

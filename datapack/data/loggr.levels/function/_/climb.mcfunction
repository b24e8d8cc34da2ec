# Shortens the source at walk.key, dot by dot, until it has a level. The root, "", always has one.

data modify storage loggr.levels:_ walk.last set string storage loggr.levels:_ walk.key.source -1
data modify storage loggr.levels:_ walk.key.source set string storage loggr.levels:_ walk.key.source 0 -1
execute unless data storage loggr.levels:_ walk{last: "."} unless data storage loggr.levels:_ walk.key{source: ""} run return run function loggr.levels:_/climb

function loggr.levels:_/own_level with storage loggr.levels:_ walk
execute if data storage loggr.levels:_ own{level: "inherit"} run function loggr.levels:_/climb

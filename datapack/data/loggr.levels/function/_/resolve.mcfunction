# Finds the threshold of the source at query.key, and adds it to the cache of 1024 sources.

data modify storage loggr.levels:_ walk.key set from storage loggr.levels:_ query.key
function loggr.levels:_/own_level with storage loggr.levels:_ walk
execute if data storage loggr.levels:_ own{level: "inherit"} run function loggr.levels:_/climb

data modify storage loggr.levels:_ walk.found set from storage loggr.levels:_ query.key
execute store result storage loggr.levels:_ walk.found.severity int 1 run function loggr.levels:api/describe with storage loggr.levels:_ own
execute if data storage loggr.levels:_ cache[1023] run data remove storage loggr.levels:_ cache[0]
data modify storage loggr.levels:_ cache append from storage loggr.levels:_ walk.found

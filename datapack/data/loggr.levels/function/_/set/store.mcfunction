# Stores the request. The cache goes first, so that the command limit cannot leave it out of date.

data remove storage loggr.levels:_ cache
$execute if data storage loggr.levels:_ request{level: "inherit"} run return run data remove storage loggr.levels:data settings[$(key)]
$data modify storage loggr.levels:data settings[$(key)].level set from storage loggr.levels:_ request.level

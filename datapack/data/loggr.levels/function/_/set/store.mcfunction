function loggr.levels:_/known/forget
$execute if data storage loggr.levels:_ request{level: "inherit"} run data remove storage loggr.levels:data settings[$(key)]
$execute unless data storage loggr.levels:_ request{level: "inherit"} run data modify storage loggr.levels:data settings[$(key)].level set from storage loggr.levels:_ request.level
function loggr.levels:_/known/start

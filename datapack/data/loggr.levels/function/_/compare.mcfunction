# Tests `level` against the threshold of the source in `key`, which is worked out once and cached.

$execute unless data storage loggr.levels:_ cache[$(key)] run function loggr.levels:_/resolve
$execute store result score #threshold loggr.levels run data get storage loggr.levels:_ cache[$(key)].severity
$execute store result score #severity loggr.levels run data get storage loggr.levels:_ levels[{aliases: ["$(level)"]}].about.severity
return run execute if score #severity loggr.levels >= #threshold loggr.levels

# Puts at `own` the threshold that is set for exactly the source in `key`, or "inherit" if none is.
# `key` is the compound {source: "..."}, because a macro escapes the strings in a compound, but
# pastes a bare string in unescaped.

data modify storage loggr.levels:_ own set value {level: "inherit", origin: "no level of its own"}
$execute if data storage loggr.levels:_ configured[$(key)] run data modify storage loggr.levels:_ own.origin set value "from the config"
$data modify storage loggr.levels:_ own.level set from storage loggr.levels:_ configured[$(key)].level
$execute if data storage loggr.levels:data settings[$(key)] run data modify storage loggr.levels:_ own.origin set value "set in game"
$data modify storage loggr.levels:_ own.level set from storage loggr.levels:data settings[$(key)].level

#> loggr.levels:set {source: "db", level: "warning"}
# Sets the least severe level that is recorded from a source and from the sources below it.
#
# Input:
#   source  string  at most 256 characters; "" is the root, which covers every source
#   level   string  all, debug, info, warning, critical, off, or inherit to take the setting back
# Result: 1. Fails, says why in chat and changes nothing if the input is wrong.

$data modify storage loggr.levels:_ request set value {key: {source: "$(source)"}, level: "$(level)"}
execute unless data storage loggr.levels:_ levels run function loggr.levels:_/load
execute unless function loggr.levels:_/set/check run return fail

function loggr.levels:_/own_level with storage loggr.levels:_ request
data modify storage loggr.levels:_ request.before set from storage loggr.levels:_ own.level
function loggr.levels:_/set/store with storage loggr.levels:_ request
function loggr.levels:_/tell_setting with storage loggr.levels:_ request

# Setting a value that is already there fails, which is how commands compare two strings.
execute store success score #changed loggr.levels run data modify storage loggr.levels:_ request.before set from storage loggr.levels:_ own.level
execute if score #changed loggr.levels matches 1 run function loggr.levels:_/set/announce
return 1

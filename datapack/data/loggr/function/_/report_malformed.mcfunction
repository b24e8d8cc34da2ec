# Publishes, in place of the malformed entry in the top frame, one that says what is wrong with it.

execute unless data storage loggr:hook on_log[-1]._source run data modify storage loggr:_ error set value "log.source must be a string"
execute unless data storage loggr:hook on_log[-1].info.entry.level run data modify storage loggr:_ error set value "log.level must be 0 (debug), 1 (critical), 2 (warning) or 3 (information)"
execute unless data storage loggr:hook on_log[-1].info.entry.message run data modify storage loggr:_ error set value "log.message is missing"

data modify storage loggr:hook on_log[-1] set value {_source: "loggr", info: {entry: {level: 1, message: {input: {}}}}}
data modify storage loggr:hook on_log[-1].info.entry.message.error set from storage loggr:_ error
data modify storage loggr:hook on_log[-1].info.entry.message.input set from storage loggr:in log
function loggr:_/publish

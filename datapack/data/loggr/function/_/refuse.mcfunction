# Handles a call that cannot be logged. A call that runs inside 8 other calls is dropped. For a
# malformed input, delivers a critical entry that says what is wrong.

execute if data storage loggr:hook on_log[8] run return run function loggr:_/drop

data modify storage loggr:_ error set value "log.level must be 0 (debug), 1 (critical), 2 (warning) or 3 (information)"
execute unless data storage loggr:hook on_log[-1].info.entry.source run data modify storage loggr:_ error set value "log.source must be a string"
execute unless data storage loggr:in log.message run data modify storage loggr:_ error set value "log.message is missing"

data modify storage loggr:hook on_log[-1].info.entry set value {source: "loggr", level: 1, message: {input: {}}}
data modify storage loggr:hook on_log[-1].info.entry.message.error set from storage loggr:_ error
data modify storage loggr:hook on_log[-1].info.entry.message.input set from storage loggr:in log
data remove storage loggr:in log
function loggr:_/deliver
return fail

# Puts at copy.entry the current entry without its message and extra keys. The caller then adds a
# message that says why the entry is incomplete.

data remove storage loggr.shared:_ copy.entry
data modify storage loggr.shared:_ copy.entry.source set from storage loggr:hook on_log[-1].info.entry.source
data modify storage loggr.shared:_ copy.entry.level set from storage loggr:hook on_log[-1].info.entry.level
data modify storage loggr.shared:_ copy.entry.time set from storage loggr:hook on_log[-1].info.entry.time
data modify storage loggr.shared:_ copy.entry.subtick_order set from storage loggr:hook on_log[-1].info.entry.subtick_order

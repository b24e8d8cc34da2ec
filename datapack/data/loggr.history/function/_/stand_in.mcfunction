# Makes the entry that is kept in place of one that is too deep.

data modify storage loggr.history:_ new.entry.message set value "(not kept: this entry was nested too deep to save)"
data modify storage loggr.history:_ new.entry.source set from storage loggr:hook on_log[-1].info.entry.source
data modify storage loggr.history:_ new.entry.level set from storage loggr:hook on_log[-1].info.entry.level
data modify storage loggr.history:_ new.entry.time set from storage loggr:hook on_log[-1].info.entry.time
data modify storage loggr.history:_ new.entry.subtick_order set from storage loggr:hook on_log[-1].info.entry.subtick_order

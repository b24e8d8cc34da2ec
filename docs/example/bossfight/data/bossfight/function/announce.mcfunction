# The subscriber. The config hands it only this pack's warnings and critical entries.
execute if data storage loggr:hook on_log[-1].info.entry{level: 2} run tellraw @a "Something happened in the arena!"
execute if data storage loggr:hook on_log[-1].info.entry{level: 1} run tellraw @a "The arena is broken. Call an admin."

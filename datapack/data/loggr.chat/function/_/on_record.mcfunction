# Shows the entry to the players who listen. A score is a threshold's severity, and 5 is off.

execute unless entity @a[scores={loggr.chat=..4}] run return fail
execute if data storage loggr:hook on_log[-1].info.entry{level: 0} if entity @a[scores={loggr.chat=..1}] run function loggr.chat:_/print/debug
execute if data storage loggr:hook on_log[-1].info.entry{level: 3} if entity @a[scores={loggr.chat=..2}] run function loggr.chat:_/print/info
execute if data storage loggr:hook on_log[-1].info.entry{level: 2} if entity @a[scores={loggr.chat=..3}] run function loggr.chat:_/print/warning
execute if data storage loggr:hook on_log[-1].info.entry{level: 1} run function loggr.chat:_/print/critical
data remove storage loggr.shared:_ line

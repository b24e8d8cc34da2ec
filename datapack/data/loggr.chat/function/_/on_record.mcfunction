# Shows the entry to the players who listen. A score is a threshold's severity, and 5 is off.

execute if entity @a[tag=convention.debug] run function loggr.chat:_/admit_debuggers
execute unless entity @a[scores={loggr.chat=..4}] run return fail
execute as @a[scores={loggr.chat=..4,loggr.chat.only=1..}] run function loggr.chat:_/only/mark

execute if data storage loggr:hook on_log[-1].info.entry{level: 0} if entity @a[scores={loggr.chat=..1},tag=!loggr.chat.skip] run function loggr.chat:_/print/debug
execute if data storage loggr:hook on_log[-1].info.entry{level: 3} if entity @a[scores={loggr.chat=..2},tag=!loggr.chat.skip] run function loggr.chat:_/print/info
execute if data storage loggr:hook on_log[-1].info.entry{level: 2} if entity @a[scores={loggr.chat=..3},tag=!loggr.chat.skip] run function loggr.chat:_/print/warning
execute if data storage loggr:hook on_log[-1].info.entry{level: 1} if entity @a[scores={loggr.chat=..4},tag=!loggr.chat.skip] run function loggr.chat:_/print/critical

data remove storage loggr.shared:_ line
execute as @a[tag=loggr.chat.skip] run tag @s remove loggr.chat.skip
execute as @a[scores={loggr.chat=0}] run scoreboard players reset @s loggr.chat

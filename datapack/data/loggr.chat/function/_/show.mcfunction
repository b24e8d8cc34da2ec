# Prints the current entry, if some player wants its level and its source, and has not had too many
# lines in this tick. Every entry of a flood runs this function, so it must stay short.

execute in minecraft:overworld store result score #now loggr.chat run time query gametime
execute unless score #now loggr.chat = #counted_tick loggr.chat run function loggr.chat:_/tick/start
execute if entity @a[scores={loggr.chat.only=1..}] run function loggr.chat:_/only/update

execute if data storage loggr:hook on_log[-1].info.entry{level: 0} run return run execute \
    if entity @a[scores={loggr.chat=..1,loggr.chat.hidden=0,loggr.chat.mild=..100}] run function loggr.chat:_/print/debug
execute if data storage loggr:hook on_log[-1].info.entry{level: 3} run return run execute \
    if entity @a[scores={loggr.chat=..2,loggr.chat.hidden=0,loggr.chat.mild=..100}] run function loggr.chat:_/print/info
execute if data storage loggr:hook on_log[-1].info.entry{level: 2} run return run execute \
    if entity @a[scores={loggr.chat=..3,loggr.chat.hidden=0,loggr.chat.warning=..100}] run function loggr.chat:_/print/warning
execute if entity @a[scores={loggr.chat=..4,loggr.chat.hidden=0,loggr.chat.critical=..100}] run function loggr.chat:_/print/critical

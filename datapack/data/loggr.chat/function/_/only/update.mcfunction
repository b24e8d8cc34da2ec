# Sets each player's score loggr.chat.hidden to 1 if the player's choice of source hides the current
# entry, and else to 0. The work is skipped if the previous entry had the same source, as is usual
# when many entries come at once.

execute store success score #is_new loggr.chat.hidden run data modify storage loggr.chat:_ last_source set from storage loggr:hook on_log[-1].info.entry.source
execute if score #is_new loggr.chat.hidden matches 0 run return fail
execute as @a[scores={loggr.chat.only=1..}] store result score @s loggr.chat.hidden run function loggr.chat:_/only/hides

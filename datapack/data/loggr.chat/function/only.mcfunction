#> loggr.chat:only {source: "db"}
# Shows the executing player, from now on, only the entries from this source and those below it.
#
# Input:
#   source  string  "" shows every source again. Escape " and \ in it twice.
# Result: 1. Fails, and changes nothing, if no player runs it.

execute unless entity @s[type=player] run return fail
scoreboard objectives add loggr.chat.only dummy
$data modify storage loggr.chat:_ wish set value {source: "$(source)", prefix: "$(source)."}

# Removes the player's old choice. Resetting #counted_tick makes the next entry work out anew which
# players hide its source.
execute store result storage loggr.chat:_ player.id int 1 run scoreboard players get @s loggr.chat.only
scoreboard players reset @s loggr.chat.only
scoreboard players reset #counted_tick loggr.chat
function loggr.chat:_/only/forget with storage loggr.chat:_ player
execute unless data storage loggr.chat:_ wish{source: ""} run function loggr.chat:_/only/keep
function #loggr.shared:_/on_chat_changed

data modify storage loggr.chat:_ shown set value ["every source"]
execute if function loggr.chat:_/only/recall run function loggr.chat:_/only/describe
tellraw @s {"text": "You now see log entries from ", "color": "gray", "extra": [{"storage": "loggr.chat:_", "nbt": "shown", "interpret": true}, "."]}

execute if entity @s[scores={loggr.chat=..4}] run return 1
execute if entity @s[tag=convention.debug] unless entity @s[scores={loggr.chat=5}] run return 1
tellraw @s {"text": "But your level is off, so choose one.", "color": "gray"}
function loggr.chat:_/menu/level
return 1

#> loggr.chat:listen {level: "info"}
# Shows the executing player, from now on, each recorded entry of this level or a more severe one.
#
# Input:
#   level  string  all, debug, info, warning, critical, or off to stop
# Result: 1. Fails, and changes nothing, if the level is unknown or no player runs it.

execute unless entity @s[type=player] run return fail
$data modify storage loggr.chat:_ view set value {level: "$(level)"}
execute store success storage loggr.chat:_ view.known byte 1 run function loggr.levels:api/describe with storage loggr.chat:_ view
execute unless data storage loggr.chat:_ view{known: 1b} run return fail

scoreboard objectives add loggr.chat dummy
execute store result score @s loggr.chat run data get storage loggr.levels:out level.severity

# Makes the next entry count the players' lines from 0 again, even while the game is frozen.
scoreboard players reset #counted_tick loggr.chat
function loggr.chat:_/confirm with storage loggr.levels:out level
function #loggr.shared:_/after_listen
function #loggr.shared:_/on_chat_changed
return 1

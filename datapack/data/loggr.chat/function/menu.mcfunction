#> loggr.chat:menu
# Shows the executing player their settings, with a link to change each, and the other add-ons.
#
# Input: none.
# Result: 1. Fails if no player runs it.

execute unless entity @s[type=player] run return fail
tellraw @s {"text": "loggr: what you see in chat", "color": "gray"}
function loggr.chat:_/menu/level
function loggr.chat:_/menu/source
function #loggr.shared:_/menu
return 1

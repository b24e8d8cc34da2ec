# Counts a check as passed if the line before it has set #ok to 1. Else names it.
execute if score #ok loggr.test matches 1 run scoreboard players add #passed loggr.test 1
execute if score #ok loggr.test matches 1 run return run scoreboard players reset #ok loggr.test
scoreboard players add #failed loggr.test 1
$execute if entity @s[type=player] run return run tellraw @s {"text": "Failed: $(that)", "color": "red"}
# Only `say` reaches a server's console.
$say Failed: $(that)

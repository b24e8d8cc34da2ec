# Shows a notice in place of a player's 101st line of one kind in a tick, since a client keeps only
# 100 lines of chat. The score then rises to 102, so that the notice is shown once.
$tellraw @s {"text": "More than 100 $(entries) in this tick, and the rest are not shown. So many can run into the game's command limit, which stops the function that logs them.", "color": "gold"}
$scoreboard players add @s $(objective) 1

tellraw @s "Console: entries also go to the game's log."

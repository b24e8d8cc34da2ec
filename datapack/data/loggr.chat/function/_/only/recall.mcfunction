# Copies the executing player's choice of source to `choice`. Fails if the player has made no
# choice.

data remove storage loggr.chat:_ choice
execute store result storage loggr.chat:_ player.id int 1 run scoreboard players get @s loggr.chat.only
return run function loggr.chat:_/only/look_up with storage loggr.chat:_ player

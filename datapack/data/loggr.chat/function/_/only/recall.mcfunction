# Puts the executing player's choice at `choice`. Fails if they have none.

data remove storage loggr.chat:_ choice
execute store result storage loggr.chat:_ player.id int 1 run scoreboard players get @s loggr.chat.only
return run function loggr.chat:_/only/look_up with storage loggr.chat:_ player

# Adds the new choice at `wish` to the stored choices, under the next id. That id becomes the
# player's score in loggr.chat.only.

execute unless data storage loggr.chat:data format run data modify storage loggr.chat:data format set value 1
execute store result score #id loggr.chat.only run data get storage loggr.chat:data choices[-1].id
execute store result storage loggr.chat:_ wish.id int 1 run scoreboard players add #id loggr.chat.only 1
data modify storage loggr.chat:data choices append from storage loggr.chat:_ wish
scoreboard players operation @s loggr.chat.only = #id loggr.chat.only

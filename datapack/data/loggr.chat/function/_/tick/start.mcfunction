# Runs for the first entry of a tick, and resets these scores of each player:
#   loggr.chat.mild      how many debug and info entries were meant for the player in this tick
#   loggr.chat.warning   the same for warnings
#   loggr.chat.critical  the same for critical entries
#   loggr.chat.hidden    1 if the player's choice with `only` hides the source at `last_source`

scoreboard objectives add loggr.chat.mild dummy
scoreboard objectives add loggr.chat.warning dummy
scoreboard objectives add loggr.chat.critical dummy
scoreboard objectives add loggr.chat.hidden dummy
scoreboard players set @a loggr.chat.mild 0
scoreboard players set @a loggr.chat.warning 0
scoreboard players set @a loggr.chat.critical 0
scoreboard players set @a loggr.chat.hidden 0
data remove storage loggr.chat:_ last_source

# The command limit can stop loggr.chat:_/show_with_debuggers before it removes the score 0.
execute as @a[scores={loggr.chat=0},tag=!convention.debug] run scoreboard players reset @s loggr.chat

scoreboard players operation #counted_tick loggr.chat = #now loggr.chat

# Players who have the tag convention.debug and no threshold get 0 for the length of one entry.

scoreboard objectives add loggr.chat dummy
scoreboard players add @a[tag=convention.debug] loggr.chat 0

# One who has joined since the tick's first entry lacks the scores that a tick starts with.
execute as @a[tag=convention.debug] unless score @s loggr.chat.hidden matches 0.. run scoreboard players reset #counted_tick loggr.chat

function loggr.chat:_/show
scoreboard players reset @a[scores={loggr.chat=0}] loggr.chat

# A player who has the tag convention.debug and has not chosen a level sees every entry. Such a
# player gets the score 0 in loggr.chat while the current entry is shown.

scoreboard objectives add loggr.chat dummy
scoreboard players add @a[tag=convention.debug] loggr.chat 0

# A player who has joined since the tick's first entry lacks the scores from
# loggr.chat:_/tick/start. Resetting #counted_tick makes that function run again.
execute as @a[tag=convention.debug] unless score @s loggr.chat.hidden matches 0.. run scoreboard players reset #counted_tick loggr.chat

function loggr.chat:_/show
scoreboard players reset @a[scores={loggr.chat=0}] loggr.chat

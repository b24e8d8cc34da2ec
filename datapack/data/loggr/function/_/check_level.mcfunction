# Turns a level such as 2b or 2.0d into an int. Any level but a whole number from 0 to 3 sets #valid
# to 0.

# If the call is refused for another reason, the report quotes its input. So the level stays as the
# caller gave it.
execute unless score #valid loggr matches 1 run return fail
execute unless data storage loggr:in log.message run return fail
execute if data storage loggr:hook on_log[8] run return fail

# With a scale, `data get` takes numbers only, and rounds down. So the level times 1 and the level
# times -1 add up to 0 only if the level is a whole number.
execute store success score #valid loggr store result score #level loggr run data get storage loggr:in log.level 1
execute store result score #fraction loggr run data get storage loggr:in log.level -1
scoreboard players operation #fraction loggr += #level loggr

execute unless score #fraction loggr matches 0 run scoreboard players set #valid loggr 0
execute unless score #level loggr matches 0..3 run scoreboard players set #valid loggr 0
execute if score #valid loggr matches 1 store result storage loggr:in log.level int 1 run scoreboard players get #level loggr

# Sets #severity from the level in storage loggr:in. Fails unless that level is a whole number from
# 0 to 3.

# With a scale, `data get` takes numbers only, and rounds down. So the level times 1 and the level
# times -1 add up to 0 only if the level is a whole number.
execute store success score #is_number loggr.levels store result score #level loggr.levels run data get storage loggr:in log.level 1
execute store result score #fraction loggr.levels run data get storage loggr:in log.level -1
scoreboard players operation #fraction loggr.levels += #level loggr.levels

execute if score #level loggr.levels matches 3 run scoreboard players set #severity loggr.levels 2
execute if score #level loggr.levels matches 2 run scoreboard players set #severity loggr.levels 3
execute if score #level loggr.levels matches 1 run scoreboard players set #severity loggr.levels 4
return run execute if score #is_number loggr.levels matches 1 if score #fraction loggr.levels matches 0 if score #level loggr.levels matches 0..3

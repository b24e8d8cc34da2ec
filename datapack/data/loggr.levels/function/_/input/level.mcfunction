# Sets #detail from the input's level, which may be any whole number from 0 to 3. Else fails.

# With a scale, `data get` takes numbers only. It rounds down, so x and -x cancel only if x is whole.
execute store success score #is_number loggr.levels store result score #level loggr.levels run data get storage loggr:in log.level 1
execute store result score #fraction loggr.levels run data get storage loggr:in log.level -1
scoreboard players operation #fraction loggr.levels += #level loggr.levels

execute if score #level loggr.levels matches 1..3 run scoreboard players operation #detail loggr.levels = #level loggr.levels
return run execute if score #is_number loggr.levels matches 1 if score #fraction loggr.levels matches 0 if score #level loggr.levels matches 0..3

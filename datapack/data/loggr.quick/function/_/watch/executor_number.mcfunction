# Returns the executor's number, and gives out the next number if the executor has none. A score is
# much quicker to read than a UUID, and the game removes it when the entity dies.

execute if score @s loggr.quick matches 1.. run return run scoreboard players get @s loggr.quick

# The count is in storage, so that no number is given out twice after a pack has reset all scores.
execute store result score #executors loggr.quick run data get storage loggr.quick:_ memory.executors
execute store result storage loggr.quick:_ memory.executors int 1 run scoreboard players add #executors loggr.quick 1
return run scoreboard players operation @s loggr.quick = #executors loggr.quick

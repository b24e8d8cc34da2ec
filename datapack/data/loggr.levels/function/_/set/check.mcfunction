# Tests whether `request` can be carried out, and tells the player why if not. Also replaces a
# level's alias, such as "warn", with the level's usual name.

execute store result score #length loggr.levels run data get storage loggr.levels:_ request.key.source
execute if score #length loggr.levels matches 257.. run tellraw @s {"text": "A source with its own level has at most 256 characters.", "color": "red"}
execute if score #length loggr.levels matches 257.. run return fail

# The hook ends in the tick in which it starts. So an element of on_level_changed from an earlier
# tick belongs to a call that the command limit stopped.
execute in minecraft:overworld store result score #now loggr.levels run time query gametime
execute unless score #now loggr.levels = #latest loggr.levels run data remove storage loggr.levels:hook on_level_changed
scoreboard players operation #latest loggr.levels = #now loggr.levels
execute if data storage loggr.levels:hook on_level_changed[7] run tellraw @s {"text": "Subscribers keep answering each change of level with another, so this one is refused.", "color": "red"}
execute if data storage loggr.levels:hook on_level_changed[7] run return fail

execute if data storage loggr.levels:_ request{level: "inherit"} run return 1
execute store success score #known loggr.levels run function loggr.levels:api/describe with storage loggr.levels:_ request
execute if score #known loggr.levels matches 0 run tellraw @s {"text": "To take a setting back, use inherit.", "color": "red"}
execute if score #known loggr.levels matches 0 run return fail
data modify storage loggr.levels:_ request.level set from storage loggr.levels:out level.name
return 1

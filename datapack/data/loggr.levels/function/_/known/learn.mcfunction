# Works out the threshold of the source at `sought`, and adds the source to the lists in `known`.

# A search takes longer with each source, so the lists are emptied at 1,024 sources.
scoreboard players operation #allowing loggr.levels += #refusing loggr.levels
execute if score #allowing loggr.levels matches 1024.. run function loggr.levels:_/known/start

data modify storage loggr.levels:_ walk.key.source set from storage loggr.levels:_ sought
function loggr.levels:_/own_level with storage loggr.levels:_ walk
execute if data storage loggr.levels:_ own{level: "inherit"} run function loggr.levels:_/climb
execute store result score #threshold loggr.levels run function loggr.levels:api/describe with storage loggr.levels:_ own

# A level passes if its severity is at least the threshold's: 1 debug, 2 info, 3 warning, 4
# critical.
execute if score #threshold loggr.levels matches ..1 run data modify storage loggr.levels:_ known.debug.allowing append from storage loggr.levels:_ sought
execute if score #threshold loggr.levels matches ..2 run data modify storage loggr.levels:_ known.info.allowing append from storage loggr.levels:_ sought
execute if score #threshold loggr.levels matches ..3 run data modify storage loggr.levels:_ known.warning.allowing append from storage loggr.levels:_ sought
execute if score #threshold loggr.levels matches ..4 run data modify storage loggr.levels:_ known.critical.allowing append from storage loggr.levels:_ sought
execute if score #threshold loggr.levels matches 2.. run data modify storage loggr.levels:_ known.debug.refusing append from storage loggr.levels:_ sought
execute if score #threshold loggr.levels matches 3.. run data modify storage loggr.levels:_ known.info.refusing append from storage loggr.levels:_ sought
execute if score #threshold loggr.levels matches 4.. run data modify storage loggr.levels:_ known.warning.refusing append from storage loggr.levels:_ sought
execute if score #threshold loggr.levels matches 5.. run data modify storage loggr.levels:_ known.critical.refusing append from storage loggr.levels:_ sought

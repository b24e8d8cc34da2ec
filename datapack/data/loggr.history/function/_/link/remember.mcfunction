# Gives the search at `query` a number, and adds it to `queries`, the last 64 searches.

execute store result score #id loggr.history run data get storage loggr.history:_ queries[-1].id
execute store result storage loggr.history:_ query.id int 1 run scoreboard players add #id loggr.history 1
execute if data storage loggr.history:_ queries[63] run data remove storage loggr.history:_ queries[0]
data modify storage loggr.history:_ queries append from storage loggr.history:_ query

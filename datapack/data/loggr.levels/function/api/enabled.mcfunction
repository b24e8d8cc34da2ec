#> execute if function loggr.levels:api/enabled
# Tests whether an entry would be recorded, so that a costly message is built only when wanted.
#
# Input, in storage loggr:in: log.source and log.level, as for loggr:api/log.
# Result: 1, and the input stays. Fails if the entry would not pass, and clears the input.
#   A malformed source or level gives 1, so that loggr:api/log gets to report it.

execute unless data storage loggr.levels:_ levels run function loggr.levels:_/load

data remove storage loggr.levels:_ query
execute unless data storage loggr:in log.source run data modify storage loggr.levels:_ query.key.source set value "DEBUG"
data modify storage loggr.levels:_ query.key.source set string storage loggr:in log.source
execute unless data storage loggr.levels:_ query.key.source run return 1

# A missing level reads as 0, its default. As `data get` rounds down, x and -x cancel only if x is whole.
execute store success score #is_number loggr.levels store result score #level loggr.levels run data get storage loggr:in log.level 1
execute store result score #fraction loggr.levels run data get storage loggr:in log.level -1
scoreboard players operation #fraction loggr.levels += #level loggr.levels
execute if score #is_number loggr.levels matches 0 if data storage loggr:in log.level run return 1
execute if score #fraction loggr.levels matches 0 if score #level loggr.levels matches 0..3 \
    store result storage loggr.levels:_ query.level int 1 run scoreboard players get #level loggr.levels
execute unless data storage loggr.levels:_ query.level run return 1

execute if function loggr.levels:_/passes run return 1
data remove storage loggr:in log
return fail

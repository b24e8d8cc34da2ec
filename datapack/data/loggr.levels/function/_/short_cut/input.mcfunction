# The same test as loggr.levels:_/short_cut/entry, for the source in storage loggr:in. Clears that
# input if the source refuses debug entries.

execute store result score #refusing loggr.levels run data get storage loggr.levels:_ known.debug.refusing
data modify storage loggr.levels:_ searched set from storage loggr.levels:_ known.debug.refusing
execute store result score #others loggr.levels run data modify storage loggr.levels:_ searched[] set string storage loggr:in log.source

# #others is also 0 if the source is missing or malformed. So at 0 this test fails, and the caller
# does the full search.
execute if score #others loggr.levels matches 1.. if score #others loggr.levels < #refusing loggr.levels run return run data remove storage loggr:in log

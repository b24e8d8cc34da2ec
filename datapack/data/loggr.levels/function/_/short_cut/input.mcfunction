# The same as loggr.levels:_/short_cut/entry for the input, which it clears if it passes.

execute store result score #refusing loggr.levels run data get storage loggr.levels:_ known.debug.refusing
data modify storage loggr.levels:_ searched set from storage loggr.levels:_ known.debug.refusing
execute store result score #others loggr.levels run data modify storage loggr.levels:_ searched[] set string storage loggr:in log.source

# A count of 0 may also mean that the source has no text.
execute if score #others loggr.levels matches 1.. if score #others loggr.levels < #refusing loggr.levels run return run data remove storage loggr:in log

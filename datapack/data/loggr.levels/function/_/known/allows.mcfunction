# Tests whether the source at `sought` records entries of #severity.
#
# For each level, `known` has two lists of the sources that have logged: the sources that record the
# level (`allowing`), and those that do not (`refusing`). To search a list, this function copies the
# list and sets every element to the sought source. That command returns how many elements changed,
# so a result below the list's length means that the source is in the list. A macro would take fewer
# lines, but the game parses a macro anew whenever more than 8 sources take turns.

execute if score #severity loggr.levels matches 1 run data modify storage loggr.levels:_ searched set from storage loggr.levels:_ known.debug.refusing
execute if score #severity loggr.levels matches 2 run data modify storage loggr.levels:_ searched set from storage loggr.levels:_ known.info.refusing
execute if score #severity loggr.levels matches 3 run data modify storage loggr.levels:_ searched set from storage loggr.levels:_ known.warning.refusing
execute if score #severity loggr.levels matches 4 run data modify storage loggr.levels:_ searched set from storage loggr.levels:_ known.critical.refusing
execute store result score #refusing loggr.levels run data get storage loggr.levels:_ searched
execute store result score #others loggr.levels run data modify storage loggr.levels:_ searched[] set from storage loggr.levels:_ sought
execute if score #others loggr.levels < #refusing loggr.levels run return fail

execute if score #severity loggr.levels matches 1 run data modify storage loggr.levels:_ searched set from storage loggr.levels:_ known.debug.allowing
execute if score #severity loggr.levels matches 2 run data modify storage loggr.levels:_ searched set from storage loggr.levels:_ known.info.allowing
execute if score #severity loggr.levels matches 3 run data modify storage loggr.levels:_ searched set from storage loggr.levels:_ known.warning.allowing
execute if score #severity loggr.levels matches 4 run data modify storage loggr.levels:_ searched set from storage loggr.levels:_ known.critical.allowing
execute store result score #allowing loggr.levels run data get storage loggr.levels:_ searched
execute store result score #others loggr.levels run data modify storage loggr.levels:_ searched[] set from storage loggr.levels:_ sought
execute if score #others loggr.levels < #allowing loggr.levels run return 1

# The source is in neither list. Only sources of up to 256 characters have thresholds, so a longer
# source is cut to 257 characters and sought again. Any other source is added to the lists.
execute store success score #was_long loggr.levels run data modify storage loggr.levels:_ sought set string storage loggr.levels:_ sought 0 257
execute if score #was_long loggr.levels matches 0 run function loggr.levels:_/known/learn
return run function loggr.levels:_/known/allows

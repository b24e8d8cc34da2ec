# Passes if the current entry's source is known to refuse debug.
#
# That is the answer that tick functions get most, once some other source is being debugged. This
# gives it in half the time of loggr.levels:_/known/allows, whose first search it repeats.

execute store result score #refusing loggr.levels run data get storage loggr.levels:_ known.debug.refusing
data modify storage loggr.levels:_ searched set from storage loggr.levels:_ known.debug.refusing
execute store result score #others loggr.levels run data modify storage loggr.levels:_ searched[] set from storage loggr:hook on_log[-1].info.entry.source
execute if score #others loggr.levels < #refusing loggr.levels run return 1

# Tests whether the current entry's source is known to refuse debug entries.
#
# This is the usual case while one source is being debugged: all other sources still log debug
# entries every tick. This function repeats the first search of loggr.levels:_/known/allows, and
# answers in half the time.

execute store result score #refusing loggr.levels run data get storage loggr.levels:_ known.debug.refusing
data modify storage loggr.levels:_ searched set from storage loggr.levels:_ known.debug.refusing
execute store result score #others loggr.levels run data modify storage loggr.levels:_ searched[] set from storage loggr:hook on_log[-1].info.entry.source
execute if score #others loggr.levels < #refusing loggr.levels run return 1

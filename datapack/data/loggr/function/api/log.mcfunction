#> loggr:api/log
# Makes an entry of the input and runs #loggr:hook/on_log with it, as and where the caller is.
#
# Input, in storage loggr:in (the call clears it):
#   log.message  any NBT  what to log
#   log.source   string   your namespace; default "DEBUG"
#   log.level    int      0 debug (the default), 1 critical, 2 warning, 3 information
#   Other keys of log travel with the entry.
# Result: 1. Fails if the input was malformed (a level 1 entry from "loggr" says why) or the call
#   ran inside 8 other calls (storage loggr:status counts such calls).

# Each call that is under way has a frame: an element of the list on_log, which holds its entry.
#
# Paper gives each dimension its own clock, so loggr always reads the Overworld's clock. No call
# outlasts its tick, so a frame from an earlier tick belongs to a call that the command limit
# stopped.
execute in minecraft:overworld store result score #now loggr run time query gametime
execute unless score #now loggr = #latest loggr run data remove storage loggr:hook on_log
execute unless score #now loggr = #latest loggr run scoreboard players set #order loggr 0

# A subscriber that logs adds a frame after this one, so this entry is not overwritten.
data modify storage loggr:hook on_log append value {info: {entry: {level: 0}}}

# `set string` takes only strings and numbers, so any other source sets #valid to 0.
execute store success score #valid loggr run data modify storage loggr:hook on_log[-1].info.entry.source set string storage loggr:in log.source
execute if score #valid loggr matches 0 unless data storage loggr:in log.source \
    store success score #valid loggr run data modify storage loggr:hook on_log[-1].info.entry.source set value "DEBUG"

execute unless data storage loggr:in log{level: 0} \
    unless data storage loggr:in log{level: 3} \
    unless data storage loggr:in log{level: 2} \
    unless data storage loggr:in log{level: 1} \
    if data storage loggr:in log.level \
    run function loggr:_/check_level

execute if score #valid loggr matches 1 if data storage loggr:in log.message unless data storage loggr:hook on_log[8] \
    run return run function loggr:_/deliver

# Until loggr has first loaded, the objective is missing and every test of a score is false. In that
# case, add the objective and start again.
execute if score #valid loggr matches 0..1 run return run function loggr:_/refuse
scoreboard objectives add loggr dummy
return run function loggr:api/log

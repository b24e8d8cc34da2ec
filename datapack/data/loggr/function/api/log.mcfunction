#> loggr:api/log
# Makes an entry of the input and runs #loggr:hook/on_log with it, as and where the caller is.
#
# Input, in storage loggr:in (the call clears it):
#   log.message  any NBT  what to log
#   log.source   string   your namespace; default "DEBUG"
#   log.level    int      0 debug (the default), 1 critical, 2 warning, 3 information
#   Other keys of log travel with the entry.
# Result: 1. Fails if the input was malformed (a level 1 entry from "loggr" says why) or the call
#   was nested too deep (storage loggr:status counts those).

# Other packs may log before loggr has loaded.
scoreboard objectives add loggr dummy

# The clock never moves during a call, so older frames were cut short by the command limit.
execute store result score #now loggr run time query gametime
execute unless score #now loggr = #latest loggr run data remove storage loggr:hook on_log
execute unless score #now loggr = #latest loggr run scoreboard players set #order loggr 0

# Each call has a frame of its own, so that subscribers can log too.
data modify storage loggr:hook on_log append value {info: {entry: {source: "DEBUG", level: 0}}}
data modify storage loggr:hook on_log[-1].info.entry merge from storage loggr:in log

# Only strings and numbers have a text, so for any other source this sets nothing.
data modify storage loggr:hook on_log[-1]._source set string storage loggr:hook on_log[-1].info.entry.source
execute unless data storage loggr:hook on_log[-1].info.entry{level: 0} \
    unless data storage loggr:hook on_log[-1].info.entry{level: 3} \
    unless data storage loggr:hook on_log[-1].info.entry{level: 2} \
    unless data storage loggr:hook on_log[-1].info.entry{level: 1} \
    run function loggr:_/convert_level

execute if data storage loggr:hook on_log[-1].info.entry.message \
    if data storage loggr:hook on_log[-1].info.entry.level \
    if data storage loggr:hook on_log[-1]._source \
    unless data storage loggr:hook on_log[8] \
    run return run function loggr:_/publish

execute if data storage loggr:hook on_log[8] run return run function loggr:_/drop
function loggr:_/report_malformed
return fail

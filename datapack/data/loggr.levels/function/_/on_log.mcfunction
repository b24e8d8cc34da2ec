# Runs #loggr.levels:hook/on_record if the current entry passes its source's threshold.
#
# Levels and thresholds are compared by severity: 1 debug, 2 info, 3 warning, 4 critical, 5 off. An
# entry passes if its severity is at least the threshold's. Every source's threshold lies between
# #lowest and #highest, so the source is looked up only for an entry whose severity lies in that
# range. #debug_varies is 1 if some sources record debug entries and others do not.

execute if score #highest loggr.levels matches 1 run return run function loggr.levels:_/record
execute if score #debug_varies loggr.levels matches 1 if data storage loggr:hook on_log[-1].info.entry{level: 0} \
    if function loggr.levels:_/short_cut/entry run return fail

execute unless data storage loggr.levels:_ known run function loggr.levels:_/load
scoreboard players set #severity loggr.levels 1
execute unless data storage loggr:hook on_log[-1].info.entry{level: 0} run function loggr.levels:_/severity

execute if score #severity loggr.levels < #lowest loggr.levels run return fail
execute unless score #severity loggr.levels >= #highest loggr.levels run data modify storage loggr.levels:_ sought set from storage loggr:hook on_log[-1].info.entry.source
execute unless score #severity loggr.levels >= #highest loggr.levels unless function loggr.levels:_/known/allows run return fail
function #loggr.levels:hook/on_record

# Hands on the entries that pass their source's threshold.
#
# Levels are compared by their detail: 1 critical, 2 warning, 3 info, 4 debug. A threshold allows
# detail up to its own, and off allows 0. Every source's lies between #least and #most.

execute if score #most loggr.levels matches 4 if score #least loggr.levels matches ..3 if data storage loggr:hook on_log[-1].info.entry{level: 0} \
    if function loggr.levels:_/short_cut/entry run return fail

execute unless data storage loggr.levels:_ known run function loggr.levels:_/load
scoreboard players set #detail loggr.levels 4
execute unless data storage loggr:hook on_log[-1].info.entry{level: 0} store result score #detail loggr.levels run data get storage loggr:hook on_log[-1].info.entry.level

execute if score #detail loggr.levels > #most loggr.levels run return fail
execute unless score #detail loggr.levels <= #least loggr.levels run data modify storage loggr.levels:_ sought set from storage loggr:hook on_log[-1].info.entry.source
execute unless score #detail loggr.levels <= #least loggr.levels unless function loggr.levels:_/known/allows run return fail
function #loggr.levels:hook/on_record

# Hands on the entries that pass their source's threshold.

execute unless data storage loggr.levels:_ levels run function loggr.levels:_/load
data modify storage loggr.levels:_ query.key.source set from storage loggr:hook on_log[-1].info.entry.source
data modify storage loggr.levels:_ query.level set from storage loggr:hook on_log[-1].info.entry.level
execute if function loggr.levels:_/passes run function #loggr.levels:hook/on_record

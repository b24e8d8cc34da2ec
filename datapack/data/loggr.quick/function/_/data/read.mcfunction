# Reads the data that log.message.of names into log.message.value: a list, if several values match.
# Fails if that text cannot follow `data modify ... from`.

data modify storage loggr.quick:_ found set value {}
function loggr.quick:_/data/collect with storage loggr.quick:_ log.message
execute unless data storage loggr.quick:_ found.values run return fail

data modify storage loggr.quick:_ log.error set value "no value: nothing is at that path, or there is no such entity or loaded block entity"
execute if data storage loggr.quick:_ found.values[0] run data modify storage loggr.quick:_ log.message.value set from storage loggr.quick:_ found.values[0]
execute if data storage loggr.quick:_ found.values[1] run data modify storage loggr.quick:_ log.message.value set from storage loggr.quick:_ found.values
return 1

# Logs what `data` or `score` has prepared, under the caller's source.

execute if data storage loggr.quick:_ log.message.value run data remove storage loggr.quick:_ log.error
data modify storage loggr.quick:_ log.source set from storage loggr:in log.source
data modify storage loggr:in log set from storage loggr.quick:_ log
function loggr.quick:_/clear
return run function loggr.quick:_/log_here

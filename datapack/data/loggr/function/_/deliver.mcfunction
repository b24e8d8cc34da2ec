# Completes the entry in on_log[-1] from the input, runs the subscribers, and removes on_log[-1].

# loggr:api/log has already put the source in the entry, as a string.
data remove storage loggr:in log.source
execute store result storage loggr:in log.time int 1 run scoreboard players operation #latest loggr = #now loggr
execute store result storage loggr:in log.subtick_order int 1 run scoreboard players add #order loggr 1
data modify storage loggr:hook on_log[-1].info.entry merge from storage loggr:in log
data remove storage loggr:in log

function #loggr:hook/on_log

return run data remove storage loggr:hook on_log[-1]

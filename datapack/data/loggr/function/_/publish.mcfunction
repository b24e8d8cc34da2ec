# Completes the entry in the top frame, hands it to the subscribers and takes the frame away.

data remove storage loggr:in log
data modify storage loggr:hook on_log[-1].info.entry.source set from storage loggr:hook on_log[-1]._source
execute store result storage loggr:hook on_log[-1].info.entry.time int 1 run scoreboard players operation #latest loggr = #now loggr
execute store result storage loggr:hook on_log[-1].info.entry.subtick_order int 1 run scoreboard players add #order loggr 1

function #loggr:hook/on_log

return run data remove storage loggr:hook on_log[-1]

# Moves the input into the top frame, hands that entry to the subscribers and takes the frame away.

# The frame has the source already, as text.
data remove storage loggr:in log.source
execute store result storage loggr:in log.time int 1 run scoreboard players operation #latest loggr = #now loggr
execute store result storage loggr:in log.subtick_order int 1 run scoreboard players add #order loggr 1
data modify storage loggr:hook on_log[-1].info.entry merge from storage loggr:in log
data remove storage loggr:in log

function #loggr:hook/on_log

return run data remove storage loggr:hook on_log[-1]

# Refuses a ninth nested call, which is nearly always a subscriber that logs its own entries.

execute store result score #dropped loggr run data get storage loggr:status dropped
execute store result storage loggr:status dropped int 1 run scoreboard players add #dropped loggr 1

# The game refuses to copy to this longer path an input that is too deep to read back from disk.
data modify storage loggr:hook on_log[-1].info.input set value {}
data modify storage loggr:hook on_log[-1].info.input set from storage loggr:in log
data modify storage loggr:status last_dropped set from storage loggr:hook on_log[-1].info.input

data remove storage loggr:in log
data remove storage loggr:hook on_log[-1]
return fail

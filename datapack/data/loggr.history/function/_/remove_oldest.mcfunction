data remove storage loggr.history:data entries[0]
scoreboard players remove #size loggr.history 1
execute if score #size loggr.history > #capacity loggr.history run function loggr.history:_/remove_oldest

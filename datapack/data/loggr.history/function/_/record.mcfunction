# Keeps the entry. It is finished aside and appended whole, so the command limit cannot leave half.

execute unless data storage loggr.history:_ capacity run function loggr.history:_/load

data remove storage loggr.history:_ new
function loggr.history:_/check_depth
execute if data storage loggr.history:_ new{fits: 1b} run data modify storage loggr.history:_ new.entry set from storage loggr:hook on_log[-1].info.entry
execute if data storage loggr.history:_ new{fits: 0b} run function loggr.history:_/stand_in

# The list is ahead of last_seq if the command limit fell right after the append.
data modify storage loggr.history:data last_seq set from storage loggr.history:data entries[-1].seq
execute store result score #seq loggr.history run data get storage loggr.history:data last_seq
execute store result storage loggr.history:_ new.entry.seq int 1 run scoreboard players add #seq loggr.history 1
data modify storage loggr.history:data entries append from storage loggr.history:_ new.entry
data modify storage loggr.history:data last_seq set from storage loggr.history:_ new.entry.seq

function loggr.history:_/trim

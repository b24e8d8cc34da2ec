# Adds the current entry to history. A copy gets its number first and is then appended in one
# command, so the command limit cannot leave an unfinished entry in the list.

execute unless data storage loggr.history:_ capacity run function loggr.history:_/load
execute unless function loggr.shared:_/copy/entry run data modify storage loggr.shared:_ copy.entry.message set value "(not kept: this entry was nested too deep to save)"

# The number follows that of the newest entry, and last_seq is used only if history is empty. The
# command limit may have stopped the previous call between appending its entry and updating
# last_seq.
execute store result score #seq loggr.history run data get storage loggr.history:data entries[-1].seq
execute if score #seq loggr.history matches 0 store result score #seq loggr.history run data get storage loggr.history:data last_seq
execute store result storage loggr.shared:_ copy.entry.seq int 1 run scoreboard players add #seq loggr.history 1
execute store result score #size loggr.history run data get storage loggr.history:data entries
data modify storage loggr.history:data entries append from storage loggr.shared:_ copy.entry
execute store result storage loggr.history:data last_seq int 1 run scoreboard players get #seq loggr.history

# #size was read before the append. In a full history, usually just the oldest entry must go, and
# that entry is not critical (level 1). Removing it here is quicker than loggr.history:_/trim.
execute store result score #first_level loggr.history run data get storage loggr.history:data entries[0].level
execute if score #size loggr.history = #capacity loggr.history unless score #first_level loggr.history matches 1 \
    run return run data remove storage loggr.history:data entries[0]
execute unless score #size loggr.history < #capacity loggr.history run function loggr.history:_/trim

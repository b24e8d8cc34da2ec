# Logs the input in storage loggr:in, and replaces the call's note. loggr.quick:_/watch/start
# describes notes.

execute unless data storage loggr.quick:_ watch.executor run return run function loggr.quick:_/log_here

data modify storage loggr.quick:_ watch.id set from storage loggr.quick:_ watch.found[0].id
execute store result score #notes loggr.quick run data get storage loggr.quick:_ memory.notes
execute unless data storage loggr.quick:_ watch.id store result storage loggr.quick:_ watch.id int 1 \
    store result storage loggr.quick:_ memory.notes int 1 run scoreboard players add #notes loggr.quick 1

data modify storage loggr.quick:_ watch.note.id set from storage loggr.quick:_ watch.id
data modify storage loggr.quick:_ watch.note.input set from storage loggr:in log

# While the entry is under way, the note holds for this tick only. A subscriber that makes the same
# call then does not answer its own entry.
execute store result storage loggr.quick:_ watch.note.until int 1 run scoreboard players add #now loggr.quick 1
execute store result storage loggr.quick:_ watch.until int 1 run scoreboard players add #now loggr.quick 1199
return run function loggr.quick:_/watch/log_and_note with storage loggr.quick:_ watch

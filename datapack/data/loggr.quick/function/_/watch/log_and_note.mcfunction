# Stores the call's note, and logs. A subscriber may call loggr.quick:watch too, and so overwrite
# the path `watch`. That is why `executor`, `id` and `until` are macro arguments, which cannot
# change.

$data remove storage loggr.quick:_ memory.by_executor.$(executor)[{id: $(id)}]
$data modify storage loggr.quick:_ memory.by_executor.$(executor) append from storage loggr.quick:_ watch.note
data remove storage loggr.quick:_ watch
execute store success score #logged loggr.quick run function loggr.quick:_/log_here

# The note gets its full 1,200 ticks only after the entry has been delivered. So the call logs again
# in the next tick if the command limit stopped it, or if the entry was refused because 8 other
# entries were under way.
$execute unless data storage loggr:hook on_log[7] if data storage loggr.quick:_ memory.by_executor.$(executor)[{id: $(id)}].input \
    run data modify storage loggr.quick:_ memory.by_executor.$(executor)[{id: $(id)}].until set value $(until)
return run execute if score #logged loggr.quick matches 1

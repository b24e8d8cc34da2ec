# A note records what one call of `watch` last logged. An NBT filter matches subsets, so watch.found
# may also hold the notes of calls whose `log` has more keys or list elements. This function removes
# notes from the start of watch.found, until the first note's call equals the current call.

execute store success score #differs loggr.quick run data modify storage loggr.quick:_ watch.found[0].call set from storage loggr.quick:_ watch.note.call
execute if score #differs loggr.quick matches 0 run return 1
data remove storage loggr.quick:_ watch.found[0]
function loggr.quick:_/watch/drop_other_calls

# Leaves the note of this call and executor at watch.found[0], if there is such a note.
$data modify storage loggr.quick:_ watch.found append from storage loggr.quick:_ memory.by_executor.$(executor)[$(note)]
function loggr.quick:_/watch/drop_other_calls

# Starts over, for a history with too many sources to sweep.

data modify storage loggr.history:_ work.found set from storage loggr.history:_ work.marked
data remove storage loggr.history:_ work.marked
function loggr.history:_/find/mark with storage loggr.history:_ query

# Starts the marking again, entry by entry. That is quicker than loggr.history:_/find/sweep when
# history has many sources.

data modify storage loggr.history:_ work.found set from storage loggr.history:_ work.marked
data remove storage loggr.history:_ work.marked
function loggr.history:_/find/mark with storage loggr.history:_ query

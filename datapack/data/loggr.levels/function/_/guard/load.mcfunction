# The tag #loggr:load lists this function, because the add-on must load after loggr:_/guard/load has
# set the guard scores to 1. A tag runs a function only once, at its first place, and a lower pack
# with loggr 1.1 or 1.0 lists loggr.levels:_/load too early. If such a pack is the higher pack, its
# own loggr.levels:_/load runs, and the guard scores stay at 1.
function loggr.levels:_/load

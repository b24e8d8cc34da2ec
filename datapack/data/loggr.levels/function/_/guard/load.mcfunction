# The add-on must load after loggr:_/guard/load has set the guard scores in loggr.enabled to 1. But
# a tag runs each function only once, where it is first listed, and a pack with loggr 1.1 or 1.0 may
# list loggr.levels:_/load earlier in #loggr:load. So that tag lists this function instead. If the
# older pack's files win, its own loggr.levels:_/load runs, and the guard scores stay at 1.
function loggr.levels:_/load

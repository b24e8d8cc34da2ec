# Keeps the entries from the source in `exact` and from those below it. A filter can only test for
# equality, so each entry is first marked with the start of its source: "db." for "db.users".

data remove storage loggr.history:_ work.found[].loggr_prefix
execute if data storage loggr.history:_ work.found[0] run function loggr.history:_/find/mark with storage loggr.history:_ query
$execute if data storage loggr.history:_ work.marked[$(exact)] run data modify storage loggr.history:_ work.marked[$(exact)] merge value $(below)
$data modify storage loggr.history:_ work.found append from storage loggr.history:_ work.marked[$(below)]
data remove storage loggr.history:_ work.found[].loggr_prefix

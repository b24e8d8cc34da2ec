# Keeps in work.found only the entries from the sought source and from the sources below it.
#
# An NBT filter can only test for equality. So the entries are copied to work.marked and "marked"
# there with the key loggr_prefix: the start of the entry's source, one character longer than the
# sought source. In a search for "db", the prefix of "db.users" is "db.". The filter `exact` is then
# {source: "db"}, and the filter `below` is {loggr_prefix: "db."}. During the marking, work.found
# holds the entries that are yet to be marked.

execute unless data storage loggr.history:_ work.found[0] run return fail
data remove storage loggr.history:_ work.found[].loggr_prefix

data modify storage loggr.history:_ work.marked set from storage loggr.history:_ work.found
data modify storage loggr.history:_ work.sweep set from storage loggr.history:_ query
data modify storage loggr.history:_ work.sweep.last.source set from storage loggr.history:_ work.found[-1].source
scoreboard players set #small_sweeps loggr.history 0
function loggr.history:_/find/sweep with storage loggr.history:_ work.sweep
execute if data storage loggr.history:_ work.found[0] run function loggr.history:_/find/one_by_one

$execute if data storage loggr.history:_ work.marked[$(exact)] run data modify storage loggr.history:_ work.marked[$(exact)].loggr_prefix set from storage loggr.history:_ query.below.loggr_prefix
$data modify storage loggr.history:_ work.found append from storage loggr.history:_ work.marked[$(below)]
data remove storage loggr.history:_ work.found[].loggr_prefix

# Settles all entries from the source in `last` at once, and takes them out of work.found.

data remove storage loggr.history:_ work.start
$data modify storage loggr.history:_ work.start.loggr_prefix set string storage loggr.history:_ work.sweep.last.source 0 $(length)
$execute if data storage loggr.history:_ work.start$(below) run data modify storage loggr.history:_ work.marked[$(last)].loggr_prefix set from storage loggr.history:_ work.start.loggr_prefix

# A sweep walks the whole list, which pays only if it takes about one entry in a hundred.
execute store result score #left loggr.history run data get storage loggr.history:_ work.found
$execute store result storage loggr.history:_ work.swept int 100 run data remove storage loggr.history:_ work.found[$(last)]
execute store result score #swept loggr.history run data get storage loggr.history:_ work.swept
execute if score #swept loggr.history < #left loggr.history run scoreboard players add #small_sweeps loggr.history 1

data modify storage loggr.history:_ work.sweep.last.source set from storage loggr.history:_ work.found[-1].source
execute if score #small_sweeps loggr.history matches ..7 if data storage loggr.history:_ work.found[0] run function loggr.history:_/find/sweep with storage loggr.history:_ work.sweep

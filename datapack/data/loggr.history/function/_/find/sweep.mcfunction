# Handles all the entries of one source at once: the source in the filter `last`. Marks them in
# work.marked if that source is below the sought one, and removes them from work.found. Then goes on
# with the next source.

data remove storage loggr.history:_ work.start
$data modify storage loggr.history:_ work.start.loggr_prefix set string storage loggr.history:_ work.sweep.last.source 0 $(length)
$execute if data storage loggr.history:_ work.start$(below) run data modify storage loggr.history:_ work.marked[$(last)].loggr_prefix set from storage loggr.history:_ work.start.loggr_prefix

# Each sweep walks the whole list. That is worth its time only if it removes at least one entry in a
# hundred, so sweeping stops after 8 smaller sweeps.
execute store result score #left loggr.history run data get storage loggr.history:_ work.found
$execute store result storage loggr.history:_ work.swept int 100 run data remove storage loggr.history:_ work.found[$(last)]
execute store result score #swept loggr.history run data get storage loggr.history:_ work.swept
execute if score #swept loggr.history < #left loggr.history run scoreboard players add #small_sweeps loggr.history 1

data modify storage loggr.history:_ work.sweep.last.source set from storage loggr.history:_ work.found[-1].source
execute if score #small_sweeps loggr.history matches ..7 if data storage loggr.history:_ work.found[0] run function loggr.history:_/find/sweep with storage loggr.history:_ work.sweep

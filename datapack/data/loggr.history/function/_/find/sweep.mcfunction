# A sweep handles all the entries of one source, which the filter `last` names. The sweep gives
# those entries their loggr_prefix in work.marked if the source is below the sought source, and
# removes them from work.found in any case. Then the next source is swept.

data remove storage loggr.history:_ work.start
$data modify storage loggr.history:_ work.start.loggr_prefix set string storage loggr.history:_ work.sweep.last.source 0 $(length)
$execute if data storage loggr.history:_ work.start$(below) run data modify storage loggr.history:_ work.marked[$(last)].loggr_prefix set from storage loggr.history:_ work.start.loggr_prefix

# Each sweep walks the whole list, which is worth the time only if the sweep removes at least one
# entry in a hundred. So sweeping stops after 8 sweeps that removed fewer.
execute store result score #left loggr.history run data get storage loggr.history:_ work.found
$execute store result storage loggr.history:_ work.swept int 100 run data remove storage loggr.history:_ work.found[$(last)]
execute store result score #swept loggr.history run data get storage loggr.history:_ work.swept
execute if score #swept loggr.history < #left loggr.history run scoreboard players add #small_sweeps loggr.history 1

data modify storage loggr.history:_ work.sweep.last.source set from storage loggr.history:_ work.found[-1].source
execute if score #small_sweeps loggr.history matches ..7 if data storage loggr.history:_ work.found[0] run function loggr.history:_/find/sweep with storage loggr.history:_ work.sweep

# Lantern Load: forgets which packs were loaded, so that only the packs still here announce
# themselves. sixslime/load has an init function too, and each of the two is listed in the other's
# init tag. Otherwise the higher pack's init function would run after all loading, and wipe its
# objective.
scoreboard objectives add load.status dummy
scoreboard players reset * load.status

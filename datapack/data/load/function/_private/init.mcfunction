# Lantern Load: forget which packs were loaded, so that only those still here announce themselves.
# This function and its twin in sixslime/load stand in each other's init tags. Otherwise the init
# of whichever pack is higher would run after all loading and wipe its scores.
scoreboard objectives add load.status dummy
scoreboard players reset * load.status

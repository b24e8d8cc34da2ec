# Makes every call log again. Runs on loading, when a threshold or a player's choice of source
# changes, and when the memory is full.

# The scores go first. If they outlived the count in `memory`, two executors could get one number.
scoreboard players reset * loggr.quick
data remove storage loggr.quick:_ memory

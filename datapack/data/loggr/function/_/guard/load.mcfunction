# The guard scores are #debug and #info in loggr.enabled. A pack tests them to skip log calls of a
# level that no source records. Only the levels add-on sets them to 0.
# Kept in a file of its own, because a pack with loggr 1.1 or 1.0 may replace loggr:_/load.

scoreboard objectives add loggr.enabled dummy
scoreboard players set #debug loggr.enabled 1
scoreboard players set #info loggr.enabled 1

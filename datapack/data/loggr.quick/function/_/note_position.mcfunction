# Runs as a new marker, and kills it. In a chunk that is not loaded, only @s can find the marker.
data modify storage loggr:in log.at.pos set from entity @s Pos

# The marker moves far away first, because sculk sensors would hear it die.
tp @s ~ -9999 ~
kill @s

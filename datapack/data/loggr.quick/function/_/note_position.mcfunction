# Runs as a new marker. In a chunk that is not loaded, no selector but @s would find it again.
data modify storage loggr:in log.at.pos set from entity @s Pos

# Sculk sensors would hear it die here.
tp @s ~ -9999 ~
kill @s

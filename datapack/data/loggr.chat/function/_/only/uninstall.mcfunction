# Kept in a file of its own, because a pack with loggr 1.0 may replace loggr.chat:_/uninstall.

scoreboard objectives remove loggr.chat.only
data remove storage loggr.chat:data choices
data remove storage loggr.chat:data format
data remove storage loggr.chat:_ choice
data remove storage loggr.chat:_ player
data remove storage loggr.chat:_ shown
data remove storage loggr.chat:_ wish

# What loggr 1.1 may have left in this world.
tag @a remove loggr.chat.skip

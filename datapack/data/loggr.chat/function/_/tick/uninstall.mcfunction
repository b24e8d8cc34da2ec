# Kept in a file of its own, because a pack with loggr 1.1 or 1.0 may replace
# loggr.chat:_/uninstall.

scoreboard objectives remove loggr.chat.mild
scoreboard objectives remove loggr.chat.hidden
data remove storage loggr.chat:_ last_source

# loggr 1.2 may have left this objective in the world.
scoreboard objectives remove loggr.chat.serious

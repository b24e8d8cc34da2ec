# Kept in a file of its own, because a pack with loggr 1.2 or earlier may replace
# loggr.history:_/uninstall.

data remove storage loggr.history:data older
data remove storage loggr.history:_ oldest

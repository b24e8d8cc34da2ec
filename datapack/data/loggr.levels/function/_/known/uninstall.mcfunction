# Kept in a file of its own, because a pack with loggr 1.0 may replace loggr.levels:_/uninstall.

data remove storage loggr.levels:_ in_use
data remove storage loggr.levels:_ known
data remove storage loggr.levels:_ searched
data remove storage loggr.levels:_ shown
data remove storage loggr.levels:_ sought

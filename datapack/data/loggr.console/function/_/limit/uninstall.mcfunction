# Kept in a file of its own, because a pack with loggr 1.1 may replace loggr.console:_/uninstall.
data remove storage loggr.console:_ recent

# Apart from loggr.levels:_/uninstall, which a pack that bundles loggr 1.0 may replace.

data remove storage loggr.levels:_ in_use
data remove storage loggr.levels:_ known
data remove storage loggr.levels:_ searched
data remove storage loggr.levels:_ shown
data remove storage loggr.levels:_ sought

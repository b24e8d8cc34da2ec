# After each reading, which may be too deep to save, and on uninstalling.
data remove storage loggr.quick:_ found
data remove storage loggr.quick:_ log

# Runs each time values have been read, because a value left in storage may be nested too deep to
# save. Also runs on uninstalling.
data remove storage loggr.quick:_ found
data remove storage loggr.quick:_ log

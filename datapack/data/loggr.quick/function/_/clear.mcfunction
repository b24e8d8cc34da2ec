# Runs after each reading, because a value that was read may be too deep to save. Also runs on
# uninstalling.
data remove storage loggr.quick:_ found
data remove storage loggr.quick:_ log

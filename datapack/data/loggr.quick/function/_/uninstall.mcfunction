# Removes what loggr.quick:_/clear, which also runs on uninstalling, leaves alone.

scoreboard objectives remove loggr.quick
data remove storage loggr.quick:_ compared
data remove storage loggr.quick:_ memory
data remove storage loggr.quick:_ several
data remove storage loggr.quick:_ watch

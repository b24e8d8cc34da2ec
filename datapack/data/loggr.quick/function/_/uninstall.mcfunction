# Kept in a file of its own, because a pack with loggr 1.2 or 1.1 may replace loggr.quick:_/clear.

scoreboard objectives remove loggr.quick
data remove storage loggr.quick:_ compared
data remove storage loggr.quick:_ memory
data remove storage loggr.quick:_ several
data remove storage loggr.quick:_ watch

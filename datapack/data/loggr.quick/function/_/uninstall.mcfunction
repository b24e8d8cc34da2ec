# Kept apart from loggr.quick:_/clear, which a pack with loggr 1.2 or 1.1 may replace.

scoreboard objectives remove loggr.quick
data remove storage loggr.quick:_ compared
data remove storage loggr.quick:_ memory
data remove storage loggr.quick:_ several
data remove storage loggr.quick:_ watch

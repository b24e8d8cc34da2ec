scoreboard objectives remove loggr.console
data remove storage loggr.console:_ next
data remove storage loggr.console:_ times

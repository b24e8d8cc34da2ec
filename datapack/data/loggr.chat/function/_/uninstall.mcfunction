scoreboard objectives remove loggr.chat
data remove storage loggr.chat:_ view

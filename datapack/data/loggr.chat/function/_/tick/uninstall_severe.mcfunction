# Kept in a file of its own, because a pack with loggr 1.2 may replace loggr.chat:_/tick/uninstall.

scoreboard objectives remove loggr.chat.warning
scoreboard objectives remove loggr.chat.critical

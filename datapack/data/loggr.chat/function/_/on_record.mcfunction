# Shows the current entry to the players who listen. A player's score in loggr.chat is the severity
# of their threshold: 1 debug, 2 info, 3 warning, 4 critical, 5 off.

execute if entity @a[tag=convention.debug] run return run function loggr.chat:_/show_with_debuggers
execute if entity @a[scores={loggr.chat=..4}] run function loggr.chat:_/show

# Writes copy.entry to the game's log, with #skipped: how many entries were left out since the last
# written entry. Fails if the entry holds something that cannot be typed in a command.

data remove storage loggr.console:_ next
data modify storage loggr.console:_ next.record.loggr set from storage loggr.shared:_ copy.entry
execute if score #skipped loggr.console matches 1.. store result storage loggr.console:_ next.record.skipped int 1 run scoreboard players get #skipped loggr.console

# A macro line of over 2,000,000 characters stops this function and all its callers. So #skipped
# counts this entry too, until the macro has returned.
scoreboard players add #skipped loggr.console 1
execute store success score #written loggr.console run function loggr.console:_/write with storage loggr.console:_ next
scoreboard players remove #skipped loggr.console 1
data remove storage loggr.console:_ next

execute if score #written loggr.console matches 0 run return fail
scoreboard players set #skipped loggr.console 0
return 1

# Writes the entry to the game's log, if it passes console.level and console.limit.

execute unless data storage loggr.console:_ times run function loggr.console:_/load
execute unless score #limit loggr.console matches 1.. run function loggr.console:_/load

# Levels are compared by their detail: 1 critical, 2 warning, 3 info, 4 debug.
execute store result score #detail loggr.console run data get storage loggr:hook on_log[-1].info.entry.level
execute if score #detail loggr.console matches 0 run scoreboard players set #detail loggr.console 4
execute if score #detail loggr.console > #allowed loggr.console run return fail

execute unless function loggr.console:_/take_turn run return run scoreboard players add #skipped loggr.console 1

# The depth comes first: from 1.21.5, a macro that splices too deep a value can crash the server.
execute unless function loggr.shared:_/copy/entry run data modify storage loggr.shared:_ copy.entry.message set value "(not written: this entry was nested too deep)"
execute if function loggr.console:_/write_copy run return 1

function loggr.shared:_/copy/stand_in
data modify storage loggr.shared:_ copy.entry.message set value "(not written: this entry holds something that cannot be typed in a command, such as an empty key)"
function loggr.console:_/write_copy

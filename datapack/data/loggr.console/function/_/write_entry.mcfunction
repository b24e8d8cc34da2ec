# Writes the current entry to the game's log. If the entry cannot be written, writes its source,
# level and time with a message that says why.

# The depth is checked first: from 1.21.5, a macro that is given too deep a value can crash the
# server.
execute unless function loggr.shared:_/copy/entry run data modify storage loggr.shared:_ copy.entry.message set value "(not written: this entry was nested too deep)"
execute if function loggr.console:_/write_copy run return 1

function loggr.shared:_/copy/stand_in
data modify storage loggr.shared:_ copy.entry.message set value "(not written: this entry holds something that cannot be typed in a command, such as an empty key)"
function loggr.console:_/write_copy

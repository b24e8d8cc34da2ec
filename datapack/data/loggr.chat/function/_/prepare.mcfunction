# Prepares the line of the current entry. A merge copies what is too deep for `set`.

data remove storage loggr.shared:_ line
data modify storage loggr.shared:_ line.entry merge from storage loggr:hook on_log[-1].info.entry
function loggr.shared:_/line/prepare

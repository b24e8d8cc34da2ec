# Shows the entry at `index`, if the list is that long.

data remove storage loggr.history:_ view
$data modify storage loggr.history:_ view.entry set from storage loggr.history:_ work.found[$(index)]
execute unless data storage loggr.history:_ view.entry run return fail
function loggr.levels:api/describe with storage loggr.history:_ view.entry
data modify storage loggr.history:_ view merge from storage loggr.levels:out level
function loggr.history:_/bare_strings

# Strings and other values need different components, or the game would read a compound as one.
data modify storage loggr.history:_ view.message.text set string storage loggr.history:_ view.entry.message
execute unless data storage loggr.history:_ view.message.text run data modify storage loggr.history:_ view.message.data set from storage loggr.history:_ view.entry.message
data modify storage loggr.history:_ view.error.text set string storage loggr.history:_ view.entry.error
execute unless data storage loggr.history:_ view.error.text run data modify storage loggr.history:_ view.error.data set from storage loggr.history:_ view.entry.error

function loggr.history:_/page/line with storage loggr.history:_ view
data remove storage loggr.history:_ view

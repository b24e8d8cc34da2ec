# Shows the entry to the players who listen. A score is a threshold's severity, and 5 is off.

execute unless entity @a[scores={loggr.chat=..4}] run return fail
function loggr.levels:api/describe with storage loggr:hook on_log[-1].info.entry
data modify storage loggr.chat:_ view set from storage loggr.levels:out level
function loggr.chat:_/bare_strings

# Strings and other values need different components, or the game would read a compound as one.
# So each goes to a path of its own, and the path that is missing shows nothing.
data modify storage loggr.chat:_ view.message.text set string storage loggr:hook on_log[-1].info.entry.message
execute unless data storage loggr.chat:_ view.message.text run data modify storage loggr.chat:_ view.message.data set from storage loggr:hook on_log[-1].info.entry.message
data modify storage loggr.chat:_ view.error.text set string storage loggr:hook on_log[-1].info.entry.error
execute unless data storage loggr.chat:_ view.error.text run data modify storage loggr.chat:_ view.error.data set from storage loggr:hook on_log[-1].info.entry.error

function loggr.chat:_/line with storage loggr.chat:_ view
data remove storage loggr.chat:_ view

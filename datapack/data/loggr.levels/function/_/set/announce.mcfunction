# Runs #loggr.levels:hook/on_level_changed. Each change has its own element in the list
# on_level_changed, so that a subscriber can set a level without overwriting the current change.

data modify storage loggr.levels:hook on_level_changed append value {}
data modify storage loggr.levels:hook on_level_changed[-1].info.source set from storage loggr.levels:_ request.key.source
data modify storage loggr.levels:hook on_level_changed[-1].info.level set from storage loggr.levels:_ request.level
function #loggr.levels:hook/on_level_changed
data remove storage loggr.levels:hook on_level_changed[-1]

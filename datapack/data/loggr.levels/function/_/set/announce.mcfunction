# Runs the hook with a frame of its own, so that its subscribers can set levels too.

data modify storage loggr.levels:hook on_level_changed append value {}
data modify storage loggr.levels:hook on_level_changed[-1].info.source set from storage loggr.levels:_ request.key.source
data modify storage loggr.levels:hook on_level_changed[-1].info.level set from storage loggr.levels:_ request.level
function #loggr.levels:hook/on_level_changed
data remove storage loggr.levels:hook on_level_changed[-1]

# Tests whether the executing player's choice with loggr.chat:only hides the current entry's source.

execute unless function loggr.chat:_/only/recall run return fail
execute store result storage loggr.chat:_ choice.length int 1 run data get storage loggr.chat:_ choice.prefix
function loggr.chat:_/only/take_start with storage loggr.chat:_ choice

# Setting a value that is already there fails, which is how commands compare two strings.
execute store success score #other_start loggr.chat.only run data modify storage loggr.chat:_ choice.start set from storage loggr.chat:_ choice.prefix
execute if score #other_start loggr.chat.only matches 0 run return fail
return run data modify storage loggr.chat:_ choice.source set from storage loggr:hook on_log[-1].info.entry.source

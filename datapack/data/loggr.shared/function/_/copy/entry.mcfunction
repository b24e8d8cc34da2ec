# Copies the current entry to copy.entry. Fails if it is too deep, and leaves a stand-in there.
#
# The game saves data that is nested too deep to read back, and then loses the whole file. Saving
# can double the depth, because it wraps the elements of mixed lists. The game does refuse to copy
# where path and nesting together reach 512, so this path of 262 steps lets 249 levels through.
# Such a copy gets as far as making the list `fits`, and stops at its missing element: walking
# the whole path would take several times as long.
data modify storage loggr.shared:_ copy set value {}
data modify storage loggr.shared:_ copy.fits[0]\
    .a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a\
    .a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a\
    .a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a\
    .a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a\
    .a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a \
    set from storage loggr:hook on_log[-1].info.entry
execute if data storage loggr.shared:_ copy.fits run return run data modify storage loggr.shared:_ copy.entry set from storage loggr:hook on_log[-1].info.entry

function loggr.shared:_/copy/stand_in
return fail

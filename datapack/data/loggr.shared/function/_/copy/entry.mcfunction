# Copies the current entry to copy.entry. If the entry is nested too deep, copies it without its
# message and extra keys, and fails.
#
# The game saves data that is nested too deep to read back, and then loses the whole file. Saving
# can double the depth, because the game wraps each element of a mixed list in a compound.
#
# The long path below tests the depth. The game refuses to copy a value if the target's path and the
# value's nesting together reach 512, so a copy to this path of 262 steps is refused for more than
# 249 levels. A copy that is not refused makes the empty list `fits`, and then stops, as that list
# has no element 0. So `fits` exists only if the entry is shallow enough. Making the whole path
# would take several times as long.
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

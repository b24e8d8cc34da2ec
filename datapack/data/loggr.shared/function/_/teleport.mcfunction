# The teleport link in a chat line calls this function. On Paper, a plugin often replaces the /tp
# that players type, but a function always gets the game's own command. `where` is "in <dimension>",
# or "at @s" if the entry names no usable dimension.
$execute $(where) run tp @s $(to)

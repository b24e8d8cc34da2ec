# The link of a place calls this. On Paper a plugin often owns a typed /tp, but a function always
# gets the game's own command. `where` is "in <dimension>", or "at @s" if the entry names no
# dimension.
$execute $(where) run tp @s $(to)

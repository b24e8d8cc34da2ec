# Adds the dimension to the teleport link, but only if `dimension` is a valid id. The last line is
# never reached, and is there to check the id: the game runs no line of a macro unless all its lines
# parse.

$data modify storage loggr.shared:_ line.link.where set value "in $(dimension)"
$execute unless data storage loggr.shared:_ line.link{dimension: "minecraft:overworld"} run data modify storage loggr.shared:_ line.link.suffix set value " in $(dimension)"
return 1
$data get storage $(dimension) a

# Adds the dimension to the link. The game runs no line of this unless all of them parse, and the
# last parses only if `dimension` is an id.

$data modify storage loggr.shared:_ line.link.where set value "in $(dimension)"
$execute unless data storage loggr.shared:_ line.link{dimension: "minecraft:overworld"} run data modify storage loggr.shared:_ line.link.suffix set value " in $(dimension)"
return 1
$data get storage $(dimension) a

# Adds the dimension to the link. The game runs no line of this unless all of them parse, and the
# last parses only if `dimension` is an id.

# The chat box takes 256 characters.
execute store result score #length loggr.shared run data get storage loggr.shared:_ line.entry.at.dimension
execute unless score #length loggr.shared matches 1..160 run return fail

$data modify storage loggr.shared:_ line.link.prefix set value "execute in $(dimension) run "
$execute unless data storage loggr.shared:_ line.entry.at{dimension: "minecraft:overworld"} run data modify storage loggr.shared:_ line.link.suffix set value " in $(dimension)"
return 1
$data get storage $(dimension) a

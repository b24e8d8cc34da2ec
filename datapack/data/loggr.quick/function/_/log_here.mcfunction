# Adds `at` to the input in storage loggr:in, and logs it.

data remove storage loggr:in log.at

# On Paper, every selector fails in some functions, so `kill @s` would leave the marker behind. The
# selector below matches nobody, so the marker is summoned whenever selectors work, and only then.
execute unless entity @s[tag=loggr,tag=!loggr] summon marker run function loggr.quick:_/note_position
execute if entity @s run data modify storage loggr:in log.at.uuid set from entity @s UUID

execute if dimension minecraft:overworld run data modify storage loggr:in log.at.dimension set value "minecraft:overworld"
execute if dimension minecraft:the_nether run data modify storage loggr:in log.at.dimension set value "minecraft:the_nether"
execute if dimension minecraft:the_end run data modify storage loggr:in log.at.dimension set value "minecraft:the_end"

# The name of any other dimension can be read only from a player in it. With `distance`, a selector
# searches only the current dimension.
execute unless data storage loggr:in log.at.dimension run data modify storage loggr:in log.at.dimension set from entity @p[distance=0..] Dimension

return run function loggr:api/log

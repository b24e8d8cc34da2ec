# Replaces loggr.console:_/write from 26.3 on, where loot tables have other keys. The replaced file
# explains how a loot table writes to the game's log.
$loot give @a[tag=loggr,tag=!loggr] loot {pools: [{rolls: 1, entries: [{type: "item", name: "stone"}], \
    modifier: {type: "set_components", components: {max_damage: 1, custom_data: $(record)}}}]}
return 1

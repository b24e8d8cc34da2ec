# The same as the file that this one replaces, with the keys that loot tables have from 26.3.
$loot give @a[tag=loggr,tag=!loggr] loot {pools: [{rolls: 1, entries: [{type: "item", name: "stone"}], \
    modifier: {type: "set_components", components: {max_damage: 1, custom_data: $(record)}}}]}
return 1

# No command is made for the game's log. But the game logs an item that cannot exist, with all its
# data, before it looks for the players to give it to. This selector matches none.
$loot give @a[tag=loggr,tag=!loggr] loot {pools: [{rolls: 1, entries: [{type: "item", name: "stone"}], \
    functions: [{function: "set_components", components: {max_damage: 1, custom_data: $(record)}}]}]}
return 1

# No command is made for writing to the game's log. But when a loot table makes an item that cannot
# exist, the game logs an error with all the item's data. The selector matches no player, and the
# game makes the item before it looks for players.
$loot give @a[tag=loggr,tag=!loggr] loot {pools: [{rolls: 1, entries: [{type: "item", name: "stone"}], \
    functions: [{function: "set_components", components: {max_damage: 1, custom_data: $(record)}}]}]}
return 1

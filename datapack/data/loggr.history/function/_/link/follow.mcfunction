# Shows another page of the search with this `id`.

data remove storage loggr.history:_ query
$data modify storage loggr.history:_ query set from storage loggr.history:_ queries[{id: $(id)}]
execute unless data storage loggr.history:_ query run return run tellraw @s {"text": "That search is too old. Run it again.", "color": "red"}
$data modify storage loggr.history:_ query.page set value "$(page)"
return run function loggr.history:_/find/search

# Prepares several.key, so that $(quote)$(text)$(quote) in a macro gives back exactly its `text`.
# Only a macro can make a key out of a string, and the game pastes the string in without escaping
# it.

data modify storage loggr.quick:_ several.key.quote set value '"'
execute store success score #fits loggr.quick run function loggr.quick:_/key/fits with storage loggr.quick:_ several.key
execute if score #fits loggr.quick matches 1 run return 1

data modify storage loggr.quick:_ several.key.quote set value "'"
execute store success score #fits loggr.quick run function loggr.quick:_/key/fits with storage loggr.quick:_ several.key
execute if score #fits loggr.quick matches 0 run function loggr.quick:_/key/escape

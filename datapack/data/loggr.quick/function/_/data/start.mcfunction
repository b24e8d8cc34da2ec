data modify storage loggr.quick:_ log.message.of set from storage loggr.quick:_ log.input.data
data remove storage loggr.quick:_ log.input.data

# This error stays only if log.message.of parses in neither data/collect nor data/scaled, as the
# game runs no line of such a macro. The caller ignores log.error if a value was found.
data modify storage loggr.quick:_ log.error set value "no value: give what would follow \"data get\", such as \"entity @s Health\""
execute unless function loggr.quick:_/data/read run function loggr.quick:_/data/scaled with storage loggr.quick:_ log.message

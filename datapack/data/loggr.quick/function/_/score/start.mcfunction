data modify storage loggr.quick:_ log.message.of set from storage loggr.quick:_ log.input.score
data remove storage loggr.quick:_ log.input.score

# This error stays only if the text does not parse in the macro below, as the game then runs none of
# its lines. The caller ignores log.error if a value was found.
data modify storage loggr.quick:_ log.error set value "no value: give one holder and an objective, such as \"@s kills\""
function loggr.quick:_/score/read with storage loggr.quick:_ log.message

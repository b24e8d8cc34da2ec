data modify storage loggr.quick:_ log.message.of set from storage loggr.quick:_ log.input.score
data remove storage loggr.quick:_ log.input.score

# This error stays only if log.message.of does not parse in score/read, as the game then runs no
# line of that macro. The caller ignores log.error if a value was found.
data modify storage loggr.quick:_ log.error set value "no value: give one holder and an objective, such as \"@s kills\""
function loggr.quick:_/score/read with storage loggr.quick:_ log.message

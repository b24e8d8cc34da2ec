# Makes the input for loggr:api/log out of log.input, the caller's compound. The functions that read
# values take `score` and `data` out of log.input. They put what they find in log.message, and the
# reason for a missing value in log.error.

data modify storage loggr.quick:_ log merge value {message: {}, \
    error: "no value: give \"score\", such as \"@s kills\", or \"data\", such as \"entity @s Health\""}

# The call names several values if it has both `score` and `data`, or a list in either key.
execute if data storage loggr.quick:_ log.input.score if data storage loggr.quick:_ log.input.data run function loggr.quick:_/several/read
execute if data storage loggr.quick:_ log.input.score[0] run function loggr.quick:_/several/read
execute if data storage loggr.quick:_ log.input.data[0] run function loggr.quick:_/several/read
execute if data storage loggr.quick:_ log.input{score: []} run function loggr.quick:_/several/read
execute if data storage loggr.quick:_ log.input{data: []} run function loggr.quick:_/several/read

execute if data storage loggr.quick:_ log.input.score run function loggr.quick:_/score/start
execute if data storage loggr.quick:_ log.input.data run function loggr.quick:_/data/start
data modify storage loggr.quick:_ log.message.label set from storage loggr.quick:_ log.input.message

data modify storage loggr:in log set from storage loggr.quick:_ log.input
data modify storage loggr:in log.message set from storage loggr.quick:_ log.message
execute unless data storage loggr.quick:_ log.message.value run data modify storage loggr:in log.error set from storage loggr.quick:_ log.error
function loggr.quick:_/clear

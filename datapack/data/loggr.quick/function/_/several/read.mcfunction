# Reads the value that each text in log.input.score and log.input.data names, such as "@s kills".
# The text becomes a key of log.message.values if its value is found, and else a key of log.error.

scoreboard objectives add loggr.quick dummy
data modify storage loggr.quick:_ several set value {message: {values: {}}}
data modify storage loggr.quick:_ several.input set from storage loggr.quick:_ log.input
data remove storage loggr.quick:_ log.input.score
data remove storage loggr.quick:_ log.input.data

execute if data storage loggr.quick:_ several.input.score run function loggr.quick:_/several/read_list {kind: "score"}
execute if data storage loggr.quick:_ several.input.data run function loggr.quick:_/several/read_list {kind: "data"}

data modify storage loggr.quick:_ log.message set from storage loggr.quick:_ several.message
data remove storage loggr.quick:_ log.error
data modify storage loggr.quick:_ log.error set from storage loggr.quick:_ several.error
data remove storage loggr.quick:_ several

# Makes the input for loggr:api/log: as `inspect` does, or as `here` does if there is no value to
# read.

execute if data storage loggr.quick:_ log.input.score run return run function loggr.quick:_/compose
execute if data storage loggr.quick:_ log.input.data run return run function loggr.quick:_/compose
data modify storage loggr:in log set from storage loggr.quick:_ log.input
data remove storage loggr.quick:_ log

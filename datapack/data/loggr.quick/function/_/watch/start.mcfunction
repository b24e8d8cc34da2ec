# Each executor has a number in the objective loggr.quick, and 0 stands for no executor. The list
# memory.by_executor.<number> has one note for each call that has logged for this executor:
#   call   the caller's `log`
#   input  what the call last handed to loggr:api/log
#   until  the gametime at which the call logs again, even without a change
#   id     the note's own number
# The path `watch` holds what is known of the current call.

execute if data storage loggr.quick:_ memory{notes: 4097} run function loggr.quick:_/watch/forget
scoreboard objectives add loggr.quick dummy
execute in minecraft:overworld store result score #now loggr.quick run time query gametime

data modify storage loggr.quick:_ watch set value {}
data modify storage loggr.quick:_ watch.note.call set from storage loggr.quick:_ log.input
function loggr.quick:_/watch/compose

# In a function where Paper makes selectors fail, neither of the next two lines sets watch.executor.
# Then no note is found or made, so the call logs every time.
execute unless entity @s run data modify storage loggr.quick:_ watch.executor set value 0
execute if entity @s store result storage loggr.quick:_ watch.executor int 1 run function loggr.quick:_/watch/executor_number

function loggr.quick:_/watch/look_up with storage loggr.quick:_ watch
execute if function loggr.quick:_/watch/has_news run return run function loggr.quick:_/watch/log

data remove storage loggr:in log
data remove storage loggr.quick:_ watch
return 0

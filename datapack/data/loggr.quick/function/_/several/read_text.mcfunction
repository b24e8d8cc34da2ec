# Reads the first of several.texts, in the same way as a text that is given alone.

# Tests whether the element is a string: only then does it equal its copy made with `set string`.
# Setting a value that is already there fails, so #differs is 0 for a string.
data modify storage loggr.quick:_ several.key set value {}
data modify storage loggr.quick:_ several.key.text set string storage loggr.quick:_ several.texts[0]
execute store success score #differs loggr.quick run data modify storage loggr.quick:_ several.key.text set from storage loggr.quick:_ several.texts[0]
$execute if score #differs loggr.quick matches 1 run return run data modify storage loggr.quick:_ several.error.$(kind) set value "no value: an element is no string"
$execute if data storage loggr.quick:_ several.key{text: ""} run return run data modify storage loggr.quick:_ several.error.$(kind) set value "no value: an element is an empty string"

data modify storage loggr.quick:_ log.message set value {}
$data modify storage loggr.quick:_ log.input.$(kind) set from storage loggr.quick:_ several.key.text
execute if data storage loggr.quick:_ log.input.score run function loggr.quick:_/score/start
execute if data storage loggr.quick:_ log.input.data run function loggr.quick:_/data/start

function loggr.quick:_/key/quote
execute if data storage loggr.quick:_ log.message.value run return run function loggr.quick:_/several/put_value with storage loggr.quick:_ several.key
function loggr.quick:_/several/put_error with storage loggr.quick:_ several.key

# Reads a text that ends in a scale, such as "entity @s Health 10". Only `data get` takes a scale.

data modify storage loggr.quick:_ log.error set value "no value: a scale needs one number at that path"
$execute store success storage loggr.quick:_ found.success byte 1 store result storage loggr.quick:_ found.value int 1 run data get $(of)
data modify storage loggr.quick:_ log.message.value set from storage loggr.quick:_ found{success: 1b}.value

# Writes the current entry, unless #limit entries of the same group were written in the last 20
# ticks. The argument `allowance` names the group: "mild" (debug and info), "warning" or "critical".
# The game keeps this macro parsed for all three values, so it is as quick as three plain functions.
#
# For each group, the gametimes of its last #limit written entries are kept. The oldest gametime is
# in the score #oldest_<allowance>, and the others are in the list recent.<allowance>.

execute in minecraft:overworld store result score #age loggr.console run time query gametime
$scoreboard players operation #age loggr.console -= #oldest_$(allowance) loggr.console
execute if score #age loggr.console matches 0..19 run return run scoreboard players add #skipped loggr.console 1

$data modify storage loggr.console:_ recent.$(allowance) append value 0
$execute in minecraft:overworld store result storage loggr.console:_ recent.$(allowance)[-1] int 1 run time query gametime
$execute store result score #written_lately loggr.console run data get storage loggr.console:_ recent.$(allowance)
execute if score #written_lately loggr.console < #limit loggr.console run return run function loggr.console:_/write_entry

$execute store result score #oldest_$(allowance) loggr.console run data get storage loggr.console:_ recent.$(allowance)[0]
$data remove storage loggr.console:_ recent.$(allowance)[0]

# The list has one gametime too many if the command limit stopped this function for an earlier
# entry.
$execute if score #written_lately loggr.console > #limit loggr.console run data remove storage loggr.console:_ recent.$(allowance)[0]
function loggr.console:_/write_entry

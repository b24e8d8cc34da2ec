# Writes the current entry, unless #limit entries of the same group were written in the last 20
# ticks. The argument `allowance` names the group: "mild" (debug and info), "warning" or "critical".
# The game keeps this macro parsed for all three values, so it is as quick as three plain functions.
#
# The list recent.<allowance> has the gametimes of the group's last #limit written entries. Once the
# list is full, the score #oldest_<allowance> is a copy of its first gametime.

execute in minecraft:overworld store result score #age loggr.console run time query gametime
$scoreboard players operation #age loggr.console -= #oldest_$(allowance) loggr.console
execute if score #age loggr.console matches 0..19 run return run scoreboard players add #skipped loggr.console 1

# Room is made before the append, so the command limit cannot leave the list too long.
$execute store result score #written_lately loggr.console run data get storage loggr.console:_ recent.$(allowance)
scoreboard players add #written_lately loggr.console 1
$execute if score #written_lately loggr.console > #limit loggr.console run data remove storage loggr.console:_ recent.$(allowance)[0]
$data modify storage loggr.console:_ recent.$(allowance) append value 0
$execute in minecraft:overworld store result storage loggr.console:_ recent.$(allowance)[-1] int 1 run time query gametime

$execute if score #written_lately loggr.console >= #limit loggr.console store result score #oldest_$(allowance) loggr.console \
    run data get storage loggr.console:_ recent.$(allowance)[0]
function loggr.console:_/write_entry

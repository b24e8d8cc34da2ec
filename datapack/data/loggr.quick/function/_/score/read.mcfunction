# `unless score` passes for a score that is not set, but not if the objective is missing or the
# selector finds nobody. That difference tells the two errors apart.
data modify storage loggr.quick:_ log.error set value "no value: there is no such objective, or the selector finds nobody"
$execute unless score $(of) matches 0 run data modify storage loggr.quick:_ log.error set value "no value: that score is not set"

$execute store success storage loggr.quick:_ found.success byte 1 store result storage loggr.quick:_ found.value int 1 run scoreboard players get $(of)
data modify storage loggr.quick:_ log.message.value set from storage loggr.quick:_ found{success: 1b}.value

$data modify storage loggr:in log.message.damage set value $(damage)
execute store result storage loggr:in log.message.health int 1 run scoreboard players get #health bossfight
function loggr:api/log

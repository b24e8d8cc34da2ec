# Hurts the boss: function bossfight:hit {damage: 30}
scoreboard objectives add bossfight dummy
execute unless score #health bossfight matches 1.. run return run function bossfight:no_boss
$scoreboard players remove #health bossfight $(damage)

# A compound message, built only while somebody wants debug entries from this source.
data modify storage loggr:in log set value {source: "bossfight.hits", level: 0}
$execute if function loggr.levels:api/enabled run function bossfight:log_hit {damage: $(damage)}

execute if score #health bossfight matches 1.. run return 1
data modify storage loggr:in log set value {message: "The boss has fallen", source: "bossfight", level: 2}
function loggr:api/log

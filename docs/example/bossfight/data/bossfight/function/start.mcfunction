# Starts the fight.
scoreboard objectives add bossfight dummy
scoreboard players set #health bossfight 100

data modify storage loggr:in log set value {message: "The boss awakes", source: "bossfight", level: 3}
function loggr:api/log

# Starts the fight.
scoreboard objectives add bossfight dummy
scoreboard players set #health bossfight 100

function loggr.quick:here {log: {message: "The boss awakes", source: "bossfight", level: 3}}

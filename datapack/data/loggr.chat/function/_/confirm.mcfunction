execute if data storage loggr.levels:out level{name: "off"} run return run tellraw @s {"text": "You no longer see log entries.", "color": "gray"}
$tellraw @s {"text": "You now see log entries of level $(name) and up.", "color": "gray"}

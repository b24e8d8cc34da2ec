execute if data storage loggr.levels:_ in_use[{level: "off"}] run return 0
execute if data storage loggr.levels:_ in_use[{level: "critical"}] run return 1
execute if data storage loggr.levels:_ in_use[{level: "warning"}] run return 2
execute if data storage loggr.levels:_ in_use[{level: "info"}] run return 3
return 4

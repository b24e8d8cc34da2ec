# Runs before the settings change, and loggr.levels:_/known/start runs afterwards. If the command
# limit strikes in between, the guard scores are 1 and `known` is missing. So the next entry is
# logged, and loads the add-on again.

scoreboard players reset #highest loggr.levels
data remove storage loggr.levels:_ known
scoreboard players set #debug loggr.enabled 1
scoreboard players set #info loggr.enabled 1

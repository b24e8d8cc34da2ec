# Discards what was worked out from the settings. Runs before the settings change, and
# loggr.levels:_/known/start runs afterwards. If the command limit stops the caller in between, the
# scores in loggr.enabled are 1 and `known` is missing. So packs still make their log calls, and the
# next entry loads the add-on again.

scoreboard players reset #highest loggr.levels
data remove storage loggr.levels:_ known
scoreboard players set #debug loggr.enabled 1
scoreboard players set #info loggr.enabled 1

# Also runs on first use, because other packs may log before loggr has loaded.

scoreboard objectives add loggr.console dummy

# Each copy of loggr in this world raises these scores to its own settings, so the highest values
# win. #allowed is how many levels pass, counted from the most severe.
scoreboard players reset #allowed loggr.console
scoreboard players reset #limit loggr.console
function #loggr.console:_/config

# Starts the rate limit afresh. loggr.console:_/limit/apply explains these scores and lists.
scoreboard players set #oldest_mild loggr.console -20
scoreboard players set #oldest_warning loggr.console -20
scoreboard players set #oldest_critical loggr.console -20
data modify storage loggr.console:_ recent set value {mild: [], warning: [], critical: []}

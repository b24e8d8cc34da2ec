# Also runs on first use, because other packs may log before loggr has loaded.

scoreboard objectives add loggr.console dummy

# Each build in this world raises these scores to its config's, so the one that lets most through wins.
scoreboard players reset #allowed loggr.console
scoreboard players reset #limit loggr.console
function #loggr.console:_/config
execute unless score #allowed loggr.console matches 0.. run scoreboard players set #allowed loggr.console 4
execute unless score #limit loggr.console matches 1.. run scoreboard players set #limit loggr.console 200

data modify storage loggr.console:_ times set value []

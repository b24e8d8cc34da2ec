# Also runs on first use, because other packs may log before loggr has loaded.

scoreboard objectives add loggr.history dummy

# If loggr 1.2 or earlier was used to uninstall, it removed everything but `older`.
execute unless data storage loggr.history:data last_seq run data remove storage loggr.history:data older

execute unless data storage loggr.history:data format run data modify storage loggr.history:data format set value 1
execute unless data storage loggr.history:data last_seq run data modify storage loggr.history:data last_seq set value 0
execute unless data storage loggr.history:data entries run data modify storage loggr.history:data entries set value []

# Each copy of loggr in this world raises the score to its own capacity, so the largest capacity
# wins.
scoreboard players reset #capacity loggr.history
function #loggr.history:_/config
execute store result storage loggr.history:_ capacity int 1 run scoreboard players get #capacity loggr.history
function loggr.history:_/trim

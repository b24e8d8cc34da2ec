#> execute if function loggr.levels:api/enabled
# Tests whether an entry would be recorded, so that a costly message is built only when wanted.
#
# Input, in storage loggr:in: log.source and log.level, as for loggr:api/log.
# Result: 1, and the input stays. Fails if the entry would not pass, and clears the input.
#   A malformed source or level gives 1, so that loggr:api/log gets to report it.

# loggr.levels:_/on_log explains the scores.
execute if score #debug_varies loggr.levels matches 1 if data storage loggr:in log{level: 0} \
    if function loggr.levels:_/short_cut/input run return fail

execute unless data storage loggr.levels:_ known run function loggr.levels:_/load
scoreboard players set #severity loggr.levels 1
execute unless data storage loggr:in log{level: 0} if data storage loggr:in log.level unless function loggr.levels:_/input/level run return 1
execute if score #severity loggr.levels >= #highest loggr.levels run return 1

# The copy fails if the source is missing or malformed, but also if `sought` holds the same source
# already. loggr.levels:_/input/source tells those cases apart.
execute store success score #has_text loggr.levels run data modify storage loggr.levels:_ sought set string storage loggr:in log.source
execute if score #has_text loggr.levels matches 0 unless function loggr.levels:_/input/source run return 1

execute unless score #severity loggr.levels < #lowest loggr.levels if function loggr.levels:_/known/allows run return 1
data remove storage loggr:in log
return fail

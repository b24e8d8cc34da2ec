# Copies the source in storage loggr:in to `sought`. Fails if that source is neither a string nor a
# number.

data remove storage loggr.levels:_ sought
execute unless data storage loggr:in log.source run return run data modify storage loggr.levels:_ sought set value "DEBUG"
return run data modify storage loggr.levels:_ sought set string storage loggr:in log.source

# Puts the input's source at `sought`. Fails if it is malformed.

data remove storage loggr.levels:_ sought
execute unless data storage loggr:in log.source run return run data modify storage loggr.levels:_ sought set value "DEBUG"
return run data modify storage loggr.levels:_ sought set string storage loggr:in log.source

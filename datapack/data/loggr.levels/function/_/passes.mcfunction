# Tests the source and level at `query`.

# Only sources of up to 256 characters have levels, so what follows the 257th decides nothing.
data modify storage loggr.levels:_ query.key.source set string storage loggr.levels:_ query.key.source 0 257
return run function loggr.levels:_/compare with storage loggr.levels:_ query

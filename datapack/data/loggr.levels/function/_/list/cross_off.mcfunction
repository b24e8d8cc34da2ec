# Removes every setting of the source in `key`, so that a source that is both in the config and set
# in game is listed once.
$data remove storage loggr.levels:_ listing.rest[$(key)]

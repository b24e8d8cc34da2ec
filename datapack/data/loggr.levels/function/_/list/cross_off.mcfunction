# A source that is both in the config and set in game is listed once.
$data remove storage loggr.levels:_ listing.rest[$(key)]

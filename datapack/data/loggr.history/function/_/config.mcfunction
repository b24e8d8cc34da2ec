# The build replaces this number with `history.capacity` from the config.
data modify storage loggr.history:_ capacity set value 1000

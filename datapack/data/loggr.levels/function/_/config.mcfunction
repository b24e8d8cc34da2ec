# The build replaces this list with `levels` from the config.
data modify storage loggr.levels:_ configured set value [{source: "", level: "debug"}]

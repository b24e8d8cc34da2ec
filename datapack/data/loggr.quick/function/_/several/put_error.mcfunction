$data modify storage loggr.quick:_ several.error.$(quote)$(text)$(quote) set from storage loggr.quick:_ log.error

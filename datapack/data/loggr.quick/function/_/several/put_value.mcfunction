$data modify storage loggr.quick:_ several.message.values.$(quote)$(text)$(quote) set from storage loggr.quick:_ log.message.value

$data modify storage loggr.quick:_ several.key.parts append value '$(left)$(right)'

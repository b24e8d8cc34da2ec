# Reads the texts of one `kind`, "score" or "data". A text that is not in a list counts as a list of
# one.

$execute if data storage loggr.quick:_ several.input{$(kind): []} run return run data modify storage loggr.quick:_ several.error.$(kind) set value "no value: the list is empty"
$data modify storage loggr.quick:_ several.texts append from storage loggr.quick:_ several.input.$(kind)[]
$execute unless data storage loggr.quick:_ several.texts[0] run data modify storage loggr.quick:_ several.texts append from storage loggr.quick:_ several.input.$(kind)
$function loggr.quick:_/several/read_next {kind: "$(kind)"}

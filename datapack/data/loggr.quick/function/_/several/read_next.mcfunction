$function loggr.quick:_/several/read_text {kind: "$(kind)"}
data remove storage loggr.quick:_ several.texts[0]
$execute if data storage loggr.quick:_ several.texts[0] run function loggr.quick:_/several/read_next {kind: "$(kind)"}

# Shows in chat the threshold that is set for exactly the source in `key`, and leaves that threshold
# at `own`.

$function loggr.levels:_/own_level {key: $(key)}
$data modify storage loggr.levels:_ shown set value $(key)
data modify storage loggr.levels:_ shown.source_text append from storage loggr.levels:_ shown.source
data modify storage loggr.levels:_ shown.level append from storage loggr.levels:_ own.level
data modify storage loggr.levels:_ shown.origin append from storage loggr.levels:_ own.origin
tellraw @s ["", "\"", {"storage": "loggr.levels:_", "nbt": "shown.source_text", "interpret": true}, "\": ", \
    {"storage": "loggr.levels:_", "nbt": "shown.level", "interpret": true}, " ", \
    {"text": "(", "color": "gray", "extra": [{"storage": "loggr.levels:_", "nbt": "shown.origin", "interpret": true}, ")"]}]

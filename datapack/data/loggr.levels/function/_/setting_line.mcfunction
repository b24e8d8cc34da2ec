# Prints one setting. The source is the user's text, so it is read from storage and never spliced.
$tellraw @s ["", {"text": "\""}, \
    {"storage": "loggr.levels:_", "nbt": "view.source", "interpret": $(interpret)}, \
    {"text": "\": $(level) "}, {"text": "($(origin))", "color": "gray"}]

# Prints that the level at view.given does not exist.
$tellraw @s {"text": "There is no level \"", "color": "red", "extra": [\
    {"storage": "loggr.levels:_", "nbt": "view.given", "interpret": $(interpret)}, \
    {"text": "\". Use all, debug, info, warning, critical or off."}]}

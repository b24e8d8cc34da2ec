# Prints the prepared line. Each version ignores the other's spelling of the hover.
$tellraw @s {"text": "", "color": "$(color)", \
    "hoverEvent": {"action": "show_text", "contents": {"storage": "loggr.shared:_", "nbt": "line.entry", "plain": true}}, \
    "hover_event": {"action": "show_text", "value": {"storage": "loggr.shared:_", "nbt": "line.entry", "plain": true}}, \
    "extra": [\
        "#", \
        {"storage": "loggr.shared:_", "nbt": "line.entry.seq", "plain": true}, \
        " [$(label)] ", \
        {"storage": "loggr.shared:_", "nbt": "line.source", "interpret": true}, \
        ": ", \
        {"storage": "loggr.shared:_", "nbt": "line.text", "interpret": true}, \
        {"storage": "loggr.shared:_", "nbt": "line.data", "plain": true}, \
        {"storage": "loggr.shared:_", "nbt": "line.tail", "interpret": true}]}

# Prints the line that loggr.shared:_/line/prepare has made.
# The hover is given in its spellings from before and after 1.21.5. The game ignores the wrong one.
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

# Prints the entry. Logged text is read from storage and never spliced.
$tellraw @s {"text": "", "color": "$(color)", \
    "hoverEvent": {"action": "show_text", "contents": {"storage": "loggr.history:_", "nbt": "view.entry", "plain": true}}, \
    "hover_event": {"action": "show_text", "value": {"storage": "loggr.history:_", "nbt": "view.entry", "plain": true}}, \
    "extra": [\
        {"text": "#"}, \
        {"storage": "loggr.history:_", "nbt": "view.entry.seq", "plain": true}, \
        {"text": " [$(label)] "}, \
        {"storage": "loggr.history:_", "nbt": "view.entry.source", "interpret": $(interpret)}, \
        {"text": ": "}, \
        {"storage": "loggr.history:_", "nbt": "view.message.text", "interpret": $(interpret)}, \
        {"storage": "loggr.history:_", "nbt": "view.message.data", "plain": true}, \
        {"text": " "}, \
        {"storage": "loggr.history:_", "nbt": "view.error.text", "interpret": $(interpret)}, \
        {"storage": "loggr.history:_", "nbt": "view.error.data", "plain": true}]}

# Prints the entry. Logged text is read from storage and never spliced. Each version ignores the
# other's spelling of the hover. The build replaces the last list with `chat.format` from the config.
$tellraw @a[scores={loggr.chat=..$(severity)}] {"text": "", "color": "$(color)", \
    "hoverEvent": {"action": "show_text", "contents": {"storage": "loggr:hook", "nbt": "on_log[-1].info.entry", "plain": true}}, \
    "hover_event": {"action": "show_text", "value": {"storage": "loggr:hook", "nbt": "on_log[-1].info.entry", "plain": true}}, \
    "extra": [\
        {"text": "[$(label)] "}, \
        {"storage": "loggr:hook", "nbt": "on_log[-1].info.entry.source", "interpret": $(interpret)}, \
        {"text": ": "}, \
        {"storage": "loggr.chat:_", "nbt": "view.message.text", "interpret": $(interpret)}, \
        {"storage": "loggr.chat:_", "nbt": "view.message.data", "plain": true}, \
        {"text": " "}, \
        {"storage": "loggr.chat:_", "nbt": "view.error.text", "interpret": $(interpret)}, \
        {"storage": "loggr.chat:_", "nbt": "view.error.data", "plain": true}]}

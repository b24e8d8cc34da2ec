# One of four twins, because only a macro could vary the colour. Each version ignores the other's
# spelling of the hover. The build replaces "extra" with `chat.format` from the config.
function loggr.chat:_/prepare
tellraw @a[scores={loggr.chat=..1},tag=!loggr.chat.skip] {"text": "", "color": "gray", \
    "hoverEvent": {"action": "show_text", "contents": ["", {"storage": "loggr.shared:_", "nbt": "line.entry", "plain": true}, " ", {"selector": "@s", "color": "aqua"}]}, \
    "hover_event": {"action": "show_text", "value": ["", {"storage": "loggr.shared:_", "nbt": "line.entry", "plain": true}, " ", {"selector": "@s", "color": "aqua"}]}, \
    "extra": [\
        "[DEBUG] ", \
        {"storage": "loggr.shared:_", "nbt": "line.source", "interpret": true}, \
        ": ", \
        {"storage": "loggr.shared:_", "nbt": "line.text", "interpret": true}, \
        {"storage": "loggr.shared:_", "nbt": "line.data", "plain": true}, \
        {"storage": "loggr.shared:_", "nbt": "line.tail", "interpret": true}]}

# One of four twins, because only a macro could vary the colour. Each version ignores the other's
# spelling of the hover. The build replaces "extra" with `chat.format` from the config.

scoreboard players add @a[scores={loggr.chat=..3,loggr.chat.hidden=0}] loggr.chat.warning 1
execute as @a[scores={loggr.chat.warning=101}] run function loggr.chat:_/tick/too_many {entries: "warnings", objective: "loggr.chat.warning"}

function loggr.chat:_/prepare
tellraw @a[scores={loggr.chat=..3,loggr.chat.hidden=0,loggr.chat.warning=..100}] {"text": "", "color": "yellow", \
    "hoverEvent": {"action": "show_text", "contents": ["", {"storage": "loggr.shared:_", "nbt": "line.entry", "plain": true}, " ", {"selector": "@s", "color": "aqua"}]}, \
    "hover_event": {"action": "show_text", "value": ["", {"storage": "loggr.shared:_", "nbt": "line.entry", "plain": true}, " ", {"selector": "@s", "color": "aqua"}]}, \
    "extra": [\
        "[WARNING] ", \
        {"storage": "loggr.shared:_", "nbt": "line.source", "interpret": true}, \
        ": ", \
        {"storage": "loggr.shared:_", "nbt": "line.text", "interpret": true}, \
        {"storage": "loggr.shared:_", "nbt": "line.data", "plain": true}, \
        {"storage": "loggr.shared:_", "nbt": "line.tail", "interpret": true}]}
data remove storage loggr.shared:_ line

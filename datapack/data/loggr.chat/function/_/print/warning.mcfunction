# Prints the current entry. Each level has a copy of this function, as only a slow macro could vary
# the colour. The build replaces the list "extra" with the config's `chat.format`.
# The hover is given in its spellings from before and after 1.21.5. The game ignores the wrong one.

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

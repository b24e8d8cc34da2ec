data modify storage loggr.chat:_ shown set value ["all"]
execute if function loggr.chat:_/only/recall run function loggr.chat:_/only/describe

tellraw @s ["", "Source: ", {"storage": "loggr.chat:_", "nbt": "shown", "interpret": true}, " ", \
    {"text": "[all]", "color": "aqua", \
        "clickEvent": {"action": "run_command", "value": "/function loggr.chat:only {source:\"\"}"}, \
        "click_event": {"action": "run_command", "command": "/function loggr.chat:only {source:\"\"}"}}, " ", \
    {"text": "[choose]", "color": "aqua", \
        "clickEvent": {"action": "suggest_command", "value": "/function loggr.chat:only {source:\"mypack\"}"}, \
        "click_event": {"action": "suggest_command", "command": "/function loggr.chat:only {source:\"mypack\"}"}}]

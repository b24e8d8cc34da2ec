tellraw @s ["", "What is recorded: ", \
    {"text": "[list]", "color": "aqua", \
        "clickEvent": {"action": "run_command", "value": "/function loggr.levels:list"}, \
        "click_event": {"action": "run_command", "command": "/function loggr.levels:list"}}, " ", \
    {"text": "[set]", "color": "aqua", \
        "clickEvent": {"action": "suggest_command", "value": "/function loggr.levels:set {source:\"\",level:\"info\"}"}, \
        "click_event": {"action": "suggest_command", "command": "/function loggr.levels:set {source:\"\",level:\"info\"}"}}]

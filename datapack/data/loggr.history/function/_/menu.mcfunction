tellraw @s ["", "History: ", \
    {"text": "[show]", "color": "aqua", \
        "clickEvent": {"action": "run_command", "value": "/function loggr.history:show"}, \
        "click_event": {"action": "run_command", "command": "/function loggr.history:show"}}, " ", \
    {"text": "[find]", "color": "aqua", \
        "clickEvent": {"action": "suggest_command", "value": "/function loggr.history:find {source:\"\",level:\"warning\",page:1}"}, \
        "click_event": {"action": "suggest_command", "command": "/function loggr.history:find {source:\"\",level:\"warning\",page:1}"}}]

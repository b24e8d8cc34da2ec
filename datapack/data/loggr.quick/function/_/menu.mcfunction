tellraw @s ["", "Log in one line: ", \
    {"text": "[score]", "color": "aqua", \
        "clickEvent": {"action": "suggest_command", "value": "/function loggr.quick:score {of:\"@s objective\"}"}, \
        "click_event": {"action": "suggest_command", "command": "/function loggr.quick:score {of:\"@s objective\"}"}}, " ", \
    {"text": "[data]", "color": "aqua", \
        "clickEvent": {"action": "suggest_command", "value": "/function loggr.quick:data {of:\"entity @s Health\"}"}, \
        "click_event": {"action": "suggest_command", "command": "/function loggr.quick:data {of:\"entity @s Health\"}"}}, " ", \
    {"text": "[here]", "color": "aqua", \
        "clickEvent": {"action": "suggest_command", "value": "/function loggr.quick:here {log:{message:\"Here\"}}"}, \
        "click_event": {"action": "suggest_command", "command": "/function loggr.quick:here {log:{message:\"Here\"}}"}}, " ", \
    {"text": "[inspect]", "color": "aqua", \
        "clickEvent": {"action": "suggest_command", "value": "/function loggr.quick:inspect {log:{score:[\"@s objective\"],data:[\"entity @s Health\"]}}"}, \
        "click_event": {"action": "suggest_command", "command": "/function loggr.quick:inspect {log:{score:[\"@s objective\"],data:[\"entity @s Health\"]}}"}}, " ", \
    {"text": "[watch]", "color": "aqua", \
        "clickEvent": {"action": "suggest_command", "value": "/function loggr.quick:watch {log:{data:\"entity @s Health\"}}"}, \
        "click_event": {"action": "suggest_command", "command": "/function loggr.quick:watch {log:{data:\"entity @s Health\"}}"}}]

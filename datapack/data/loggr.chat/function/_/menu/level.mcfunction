data modify storage loggr.chat:_ shown set value ["off"]
execute if entity @s[tag=convention.debug] run data modify storage loggr.chat:_ shown set value ["all, as you have the tag convention.debug"]
execute if score @s loggr.chat matches 1 run data modify storage loggr.chat:_ shown set value ["all"]
execute if score @s loggr.chat matches 2 run data modify storage loggr.chat:_ shown set value ["info and up"]
execute if score @s loggr.chat matches 3 run data modify storage loggr.chat:_ shown set value ["warning and up"]
execute if score @s loggr.chat matches 4 run data modify storage loggr.chat:_ shown set value ["critical"]
execute if score @s loggr.chat matches 5 run data modify storage loggr.chat:_ shown set value ["off"]

# A click is given in its spellings from before and after 1.21.5. The game ignores the wrong one.
tellraw @s ["", "Level: ", {"storage": "loggr.chat:_", "nbt": "shown", "interpret": true}, " ", \
    {"text": "[all]", "color": "aqua", \
        "clickEvent": {"action": "run_command", "value": "/function loggr.chat:listen {level:\"all\"}"}, \
        "click_event": {"action": "run_command", "command": "/function loggr.chat:listen {level:\"all\"}"}}, " ", \
    {"text": "[info]", "color": "aqua", \
        "clickEvent": {"action": "run_command", "value": "/function loggr.chat:listen {level:\"info\"}"}, \
        "click_event": {"action": "run_command", "command": "/function loggr.chat:listen {level:\"info\"}"}}, " ", \
    {"text": "[warning]", "color": "aqua", \
        "clickEvent": {"action": "run_command", "value": "/function loggr.chat:listen {level:\"warning\"}"}, \
        "click_event": {"action": "run_command", "command": "/function loggr.chat:listen {level:\"warning\"}"}}, " ", \
    {"text": "[critical]", "color": "aqua", \
        "clickEvent": {"action": "run_command", "value": "/function loggr.chat:listen {level:\"critical\"}"}, \
        "click_event": {"action": "run_command", "command": "/function loggr.chat:listen {level:\"critical\"}"}}, " ", \
    {"text": "[off]", "color": "aqua", \
        "clickEvent": {"action": "run_command", "value": "/function loggr.chat:listen {level:\"off\"}"}, \
        "click_event": {"action": "run_command", "command": "/function loggr.chat:listen {level:\"off\"}"}}]

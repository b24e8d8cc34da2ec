# Names the root's threshold, with a link that lowers it to the level that the player wants.
$tellraw @s {"text": "But the root threshold is $(root), so only a source with a threshold of its own can record $(wanted) entries. ", "color": "gold", "extra": [\
    {"text": "[lower it to $(wanted)]", "color": "aqua", \
        "clickEvent": {"action": "run_command", "value": "/function loggr.levels:set {source:\"\",level:\"$(wanted)\"}"}, \
        "click_event": {"action": "run_command", "command": "/function loggr.levels:set {source:\"\",level:\"$(wanted)\"}"}}]}

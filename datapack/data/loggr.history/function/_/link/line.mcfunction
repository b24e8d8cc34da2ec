# The click is given in its spellings from before and after 1.21.5. The game ignores the wrong one.
$tellraw @s {"text": "[$(label)]", "color": "aqua", \
    "clickEvent": {"action": "run_command", "value": "/function loggr.history:_/link/follow {id:$(id),page:$(page)}"}, \
    "click_event": {"action": "run_command", "command": "/function loggr.history:_/link/follow {id:$(id),page:$(page)}"}}

# Each version ignores the other's spelling of the click.
$tellraw @s {"text": "[$(label)]", "color": "aqua", \
    "clickEvent": {"action": "run_command", "value": "/function loggr.history:_/link/follow {id:$(id),page:$(page)}"}, \
    "click_event": {"action": "run_command", "command": "/function loggr.history:_/link/follow {id:$(id),page:$(page)}"}}

data modify storage loggr.history:_ work.page append from storage loggr.history:_ query.page
tellraw @s {"text": "There is no page \"", "color": "red", "extra": [\
    {"storage": "loggr.history:_", "nbt": "work.page", "interpret": true}, \
    "\". Use a page from 1 to ", {"score": {"name": "#pages", "objective": "loggr.history"}}, "."]}
return fail

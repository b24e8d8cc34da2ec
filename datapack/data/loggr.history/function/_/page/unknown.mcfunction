$tellraw @s {"text": "There is no page \"", "color": "red", "extra": [\
    {"storage": "loggr.history:_", "nbt": "query.page", "interpret": $(interpret)}, \
    {"text": "\". Use a page from 1 to "}, {"score": {"name": "#pages", "objective": "loggr.history"}}, {"text": "."}]}
return fail

# A macro, because the count must outlast the storage and the objective.
$tellraw @s {"text": "loggr.test: all $(passed) checks passed: ", "color": "green", "extra": [{"storage": "loggr.test:_", "nbt": "run.areas[]", "interpret": true}]}
function loggr.test:_/world/clean_up
$return $(passed)

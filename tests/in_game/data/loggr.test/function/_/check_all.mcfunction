function loggr.test:_/area {name: "game"}
function loggr.test:_/area {name: "core"}

# `unless function` holds only if the tag has a member. Each starts with a macro, which cannot run
# without arguments, and has a second member lest an add-on be overlooked because one is broken.
execute unless function #loggr.test:_/installed/levels run function loggr.test:_/area {name: "levels"}
execute unless function #loggr.test:_/installed/quick run function loggr.test:_/area {name: "quick"}
execute unless function #loggr.test:_/installed/console run function loggr.test:_/area {name: "console"}
execute unless function #loggr.test:_/installed/history run function loggr.test:_/area {name: "history"}
execute unless function #loggr.test:_/installed/chat run function loggr.test:_/area {name: "chat"}

execute store result storage loggr.test:_ run.passed int 1 run scoreboard players get #passed loggr.test
execute unless score #failed loggr.test matches 1.. run return run function loggr.test:_/succeed with storage loggr.test:_ run
tellraw @s {"text": "loggr.test: checks that failed, in red above: ", "color": "red", "extra": [{"score": {"name": "#failed", "objective": "loggr.test"}}]}
function loggr.test:_/world/clean_up
return fail

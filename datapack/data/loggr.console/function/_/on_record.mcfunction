# Writes the current entry to the game's log, if it passes console.level and console.limit.

execute unless data storage loggr.console:_ recent run function loggr.console:_/load
execute unless score #limit loggr.console matches 1.. run function loggr.console:_/load

# #allowed is how many levels pass, counted from the most severe. The level numbers run the same
# way: 1 critical, 2 warning, 3 info. Debug, whose number is 0, passes only if all four levels do.
execute store result score #level loggr.console run data get storage loggr:hook on_log[-1].info.entry.level
execute if score #level loggr.console > #allowed loggr.console run return fail
execute if score #level loggr.console matches 0 if score #allowed loggr.console matches ..3 run return fail

# Critical entries, warnings and all other entries each count against console.limit separately, so
# that a flood of less severe entries cannot hide a critical entry or a warning.
execute if score #level loggr.console matches 1 run return run function loggr.console:_/limit/apply {allowance: "critical"}
execute if score #level loggr.console matches 2 run return run function loggr.console:_/limit/apply {allowance: "warning"}
function loggr.console:_/limit/apply {allowance: "mild"}

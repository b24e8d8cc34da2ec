#> loggr.levels:api/describe {level: "warning"}
# Looks up a level, for packs that show or compare levels.
#
# Input:
#   level  string or int  all, debug, info, warning (or warn), critical (or error), off, or
#                         an entry's level number
# Result: the severity, from 1 (debug) to 5 (off). Storage loggr.levels:out, path level, then holds
#   {name: "warning", label: "WARNING", color: "yellow", severity: 3}.
#   Fails for any other input, and tells the executing player which levels there are.

execute unless data storage loggr.levels:_ levels run function loggr.levels:_/load
data remove storage loggr.levels:out level
$data modify storage loggr.levels:out level set from storage loggr.levels:_ levels[{aliases: ["$(level)"]}].about
execute if data storage loggr.levels:out level run return run data get storage loggr.levels:out level.severity

$data modify storage loggr.levels:_ shown set value {given: ["$(level)"]}
tellraw @s {"text": "There is no level \"", "color": "red", "extra": [\
    {"storage": "loggr.levels:_", "nbt": "shown.given", "interpret": true}, \
    "\". Use all, debug, info, warning, critical or off."]}
return fail

# Runs one file of checks. Should this version be unable to load it, that is a failure too.
$data modify storage loggr.test:_ run.areas append value ["$(name)"]
$execute unless function loggr.test:_/area/$(name) run return 1
$function loggr.test:_/check {that: "$(name): the game can load these checks"}

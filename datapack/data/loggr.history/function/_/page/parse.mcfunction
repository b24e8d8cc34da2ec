# With anything but a whole number this line does not parse, and so does not run.
$scoreboard players set #page loggr.history $(page)

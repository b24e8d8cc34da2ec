# If `page` is anything but a whole number, this line does not parse, and #page keeps its value.
$scoreboard players set #page loggr.history $(page)

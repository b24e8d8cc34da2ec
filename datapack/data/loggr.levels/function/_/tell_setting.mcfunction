# Shows in chat the own level of the source in `key`, and leaves it at `own`.

$function loggr.levels:_/own_level {key: $(key)}
$data modify storage loggr.levels:_ view set value $(key)
data modify storage loggr.levels:_ view merge from storage loggr.levels:_ own
function loggr.levels:_/bare_strings
function loggr.levels:_/setting_line with storage loggr.levels:_ view

# Shows the entry at work.found[index], if the list is that long.

data remove storage loggr.shared:_ line
$data modify storage loggr.shared:_ line.entry set from storage loggr.history:_ work.found[$(index)]
execute unless data storage loggr.shared:_ line.entry run return fail

function loggr.levels:api/describe with storage loggr.shared:_ line.entry
function loggr.shared:_/line/prepare
function loggr.history:_/page/print with storage loggr.levels:out level
data remove storage loggr.shared:_ line

# Shows the sources that are left to list.

data modify storage loggr.levels:_ listing.key.source set from storage loggr.levels:_ listing.rest[0].source
function loggr.levels:_/tell_setting with storage loggr.levels:_ listing
function loggr.levels:_/list/cross_off with storage loggr.levels:_ listing
execute if data storage loggr.levels:_ listing.rest[0] run function loggr.levels:_/list/next

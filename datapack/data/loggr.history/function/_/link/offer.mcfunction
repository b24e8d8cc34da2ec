# Shows a link called `label` to the page that is `step` pages away. The link names the search by a
# number, because a source may be too long for a click's command, or hold forbidden characters.

execute unless data storage loggr.history:_ query.id run function loggr.history:_/link/remember
data modify storage loggr.history:_ work.link.id set from storage loggr.history:_ query.id
$data modify storage loggr.history:_ work.link.label set value "$(label)"
$scoreboard players set #target loggr.history $(step)
execute store result storage loggr.history:_ work.link.page int 1 run scoreboard players operation #target loggr.history += #page loggr.history
function loggr.history:_/link/line with storage loggr.history:_ work.link

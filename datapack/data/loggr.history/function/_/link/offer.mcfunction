# Shows a link called `label` to the page that is `step` away. A source may hold characters that a
# click cannot, or be too long for one, so the link names the search by a number.

execute unless data storage loggr.history:_ query.id run function loggr.history:_/link/remember
data modify storage loggr.history:_ work.link.id set from storage loggr.history:_ query.id
$data modify storage loggr.history:_ work.link.label set value "$(label)"
$scoreboard players set #target loggr.history $(step)
execute store result storage loggr.history:_ work.link.page int 1 run scoreboard players operation #target loggr.history += #page loggr.history
function loggr.history:_/link/line with storage loggr.history:_ work.link

# Cuts each of the source, the message and the error to 500 characters if it is a longer string, and
# marks each cut. Changes both the chat line's parts and line.entry, which the hover shows.

execute store success score #was_long loggr.shared run data modify storage loggr.shared:_ line.source[0] set string storage loggr.shared:_ line.source[0] 0 500
execute if score #was_long loggr.shared matches 1 run data modify storage loggr.shared:_ line.source append value "… (shortened)"
execute if score #was_long loggr.shared matches 1 run data modify storage loggr.shared:_ line.entry.source set from storage loggr.shared:_ line.source

execute store success score #was_long loggr.shared run data modify storage loggr.shared:_ line.text[0] set string storage loggr.shared:_ line.text[0] 0 500
execute if score #was_long loggr.shared matches 1 run data modify storage loggr.shared:_ line.text append value "… (shortened)"
execute if score #was_long loggr.shared matches 1 run data modify storage loggr.shared:_ line.entry.message set from storage loggr.shared:_ line.text

execute store success score #was_long loggr.shared run data modify storage loggr.shared:_ line.error.extra[0] set string storage loggr.shared:_ line.error.extra[0] 0 500
execute if score #was_long loggr.shared matches 1 run data modify storage loggr.shared:_ line.error.extra append value "… (shortened)"
execute if score #was_long loggr.shared matches 1 run data modify storage loggr.shared:_ line.entry.error set from storage loggr.shared:_ line.error.extra

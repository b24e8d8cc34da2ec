# Makes the parts of a chat line from the entry, which is all that `line` holds so far:
#   source, text  a string inside a list: the one form that every version interprets as bare text
#   data          in place of `text`, a message that would be taken for a component
#   error, place  components that start with a space
#   tail          those two in a list, so that a line needs only one component for both
# A part that is missing shows nothing, but the game takes a microsecond to find that out.

data modify storage loggr.shared:_ line.source append from storage loggr.shared:_ line.entry.source
execute unless data storage loggr.shared:_ line.entry.message{} run data modify storage loggr.shared:_ line.text append string storage loggr.shared:_ line.entry.message
execute unless data storage loggr.shared:_ line.text run data modify storage loggr.shared:_ line.data set from storage loggr.shared:_ line.entry.message

scoreboard objectives add loggr.shared dummy
execute store result score #length loggr.shared run data get storage loggr.shared:_ line.entry.source
execute if score #length loggr.shared matches 501.. run function loggr.shared:_/line/shorten
execute store result score #length loggr.shared run data get storage loggr.shared:_ line.entry.message
execute if score #length loggr.shared matches 501.. run function loggr.shared:_/line/shorten

execute if data storage loggr.shared:_ line.entry.error unless data storage loggr.shared:_ line.entry{error: ""} run function loggr.shared:_/line/error
execute if data storage loggr.shared:_ line.entry.at run function loggr.shared:_/line/place

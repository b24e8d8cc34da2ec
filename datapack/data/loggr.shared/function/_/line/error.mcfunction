data modify storage loggr.shared:_ line.error.text set value " "
data modify storage loggr.shared:_ line.error.extra append string storage loggr.shared:_ line.entry.error
execute unless data storage loggr.shared:_ line.error.extra run data modify storage loggr.shared:_ line.error.extra set value \
    [{storage: "loggr.shared:_", nbt: "line.entry.error", plain: true}]

execute store result score #length loggr.shared run data get storage loggr.shared:_ line.entry.error
execute if score #length loggr.shared matches 501.. run function loggr.shared:_/line/shorten
data modify storage loggr.shared:_ line.tail append from storage loggr.shared:_ line.error

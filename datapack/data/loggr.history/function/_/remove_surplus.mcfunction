# Removes the oldest entries until `capacity` are left. A critical entry moves to `older`, which
# keeps its latest 100. Each round costs 6 commands, so 10,000 rounds just fit the game's limit of
# 65,536.

data modify storage loggr.history:_ oldest set from storage loggr.history:data entries[0]
data modify storage loggr.history:data older append from storage loggr.history:_ oldest{level: 1}
data remove storage loggr.history:data older[-101]
data remove storage loggr.history:data entries[0]
$execute if data storage loggr.history:data entries[$(capacity)] run function loggr.history:_/remove_surplus with storage loggr.history:_

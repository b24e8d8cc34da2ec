# Runs after loggr.chat:listen, which leaves the player's threshold in storage loggr.levels:out.
# Warns the player if the root threshold, the default for all sources, is higher. The player would
# otherwise wait for entries that are never recorded.

data modify storage loggr.levels:_ shown set value {}
data modify storage loggr.levels:_ shown.wanted set from storage loggr.levels:out level.name
execute store result score #wanted loggr.levels run data get storage loggr.levels:out level.severity

function loggr.levels:_/own_level {key: {source: ""}}
data modify storage loggr.levels:_ shown.root set from storage loggr.levels:_ own.level
execute store result score #root loggr.levels run function loggr.levels:api/describe with storage loggr.levels:_ own
execute if score #root loggr.levels > #wanted loggr.levels run function loggr.levels:_/root/offer with storage loggr.levels:_ shown

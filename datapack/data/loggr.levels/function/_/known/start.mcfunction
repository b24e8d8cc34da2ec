# Sets #least and #most from the settings, and starts the lists of sources anew.

data modify storage loggr.levels:_ in_use set from storage loggr.levels:_ configured
data modify storage loggr.levels:_ in_use append from storage loggr.levels:data settings[]

# A setting that another overrides only widens the bounds. The root's nearly always is, so it goes.
data remove storage loggr.levels:_ in_use[{source: ""}]
function loggr.levels:_/own_level {key: {source: ""}}
data modify storage loggr.levels:_ in_use append from storage loggr.levels:_ own

execute store result score #least loggr.levels run function loggr.levels:_/known/least
execute store result score #most loggr.levels run function loggr.levels:_/known/most
data remove storage loggr.levels:_ in_use

# This comes last, because `known` is also the sign that all is up to date. Whatever changes the
# settings removes it first, so that the next entry makes good what the command limit cut short.
data modify storage loggr.levels:_ known set value {\
    debug: {allowing: [], refusing: []}, info: {allowing: [], refusing: []}, \
    warning: {allowing: [], refusing: []}, critical: {allowing: [], refusing: []}}

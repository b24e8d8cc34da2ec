# Also runs on first use, because other packs may log before loggr has loaded.

scoreboard objectives add loggr.levels dummy
function loggr.levels:_/known/forget
execute unless data storage loggr.levels:data format run data modify storage loggr.levels:data format set value 1
data remove storage loggr.levels:hook on_level_changed

# `cache` is loggr 1.0's cache of thresholds. If the files of a pack with 1.0 won again later, that
# pack would use the outdated values.
data remove storage loggr.levels:_ cache

# Each copy of loggr in this world adds its config's levels to this list. A source's last setting
# wins.
data modify storage loggr.levels:_ configured set value [{source: "", level: "debug"}]
function #loggr.levels:_/config

# `set`, `list` and `api/describe` take this table as the sign that the add-on has loaded.
data modify storage loggr.levels:_ levels set value [\
    {aliases: ["debug", "0", "all"], about: {severity: 1, name: "debug", label: "DEBUG", color: "gray"}}, \
    {aliases: ["info", "3"], about: {severity: 2, name: "info", label: "INFO", color: "white"}}, \
    {aliases: ["warning", "2", "warn"], about: {severity: 3, name: "warning", label: "WARNING", color: "yellow"}}, \
    {aliases: ["critical", "1", "error"], about: {severity: 4, name: "critical", label: "CRITICAL", color: "red"}}, \
    {aliases: ["off"], about: {severity: 5, name: "off", label: "OFF", color: "gray"}}]
function loggr.levels:_/known/start

#> loggr.quick:data {of: "entity @s Health"}
# Logs at level 0, debug, the message {of: "entity @s Health", value: 20.0f}, with `at`.
#
# Input:
#   of  string  what would follow `data get`. Escape ' and \ in it twice.
#   The source is log.source in storage loggr:in, if that is set.
# Result: that of loggr:api/log. Where there is no value, the entry has an `error` that says why.

# Each reading that parses replaces the error. One that does not parse runs none of its lines.
$data modify storage loggr.quick:_ log set value {message: {of: '$(of)'}, \
    error: "no value: \"of\" must be what would follow \"data get\", such as \"entity @s Health\""}
execute unless function loggr.quick:_/data/read run function loggr.quick:_/data/scaled with storage loggr.quick:_ log.message
return run function loggr.quick:_/log_reading

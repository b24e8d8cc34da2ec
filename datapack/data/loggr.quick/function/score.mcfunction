#> loggr.quick:score {of: "@s kills"}
# Logs at level 0, debug, the message {of: "@s kills", value: 3}, with `at`.
#
# Input:
#   of  string  one holder and an objective. Escape ' and \ in it twice.
#   The source is log.source in storage loggr:in, if that is set.
# Result: that of loggr:api/log. Where there is no value, the entry has an `error` that says why.

# A reading that parses replaces the error. One that does not parse runs none of its lines.
$data modify storage loggr.quick:_ log set value {message: {of: '$(of)'}, \
    error: "no value: \"of\" must be one holder and an objective, such as \"@s kills\""}
function loggr.quick:_/score/read with storage loggr.quick:_ log.message
return run function loggr.quick:_/log_reading

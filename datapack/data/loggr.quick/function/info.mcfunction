#> loggr.quick:info {log: {message: "Hello", source: "mypack"}}
# Logs at level 3, info, in one line.
#
# Input:
#   log  compound  message, and optionally source and other keys, as for loggr:api/log
# Result: that of loggr:api/log.

$data modify storage loggr:in log set value $(log)
data modify storage loggr:in log.level set value 3
return run function loggr:api/log

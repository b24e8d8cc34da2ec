#> loggr.quick:debug {log: {message: "Hello", source: "mypack"}}
# Logs at level 0, debug, in one line.
#
# Input:
#   log  compound  message, and optionally source and other keys, as for loggr:api/log
# Result: that of loggr:api/log.

$data modify storage loggr:in log set value $(log)
data modify storage loggr:in log.level set value 0
return run function loggr:api/log

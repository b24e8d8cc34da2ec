#> loggr.quick:here {log: {message: "Stuck", level: 2}}
# Logs with `at`: the position, dimension and executor of this call.
#
# Input:
#   log  compound  as for loggr:api/log. For an input that is already in storage, run
#                  `function loggr.quick:here with storage loggr:in`.
# Result: that of loggr:api/log.

$data modify storage loggr:in log set value $(log)
return run function loggr.quick:_/log_here

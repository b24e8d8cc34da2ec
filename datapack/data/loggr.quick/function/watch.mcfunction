#> loggr.quick:watch {log: {source: "arena", score: "@s hp"}}
# For tick functions. Logs what loggr.quick:inspect would, but only if the entry differs from what
# the same call last logged for the same executor, or if 1,200 ticks have passed since.
#
# Input:
#   log  compound  as for loggr.quick:inspect. With neither `score` nor `data`, as for
#                  loggr.quick:here. Two calls are the same if their `log` is equal.
# Result: 0 if there is nothing to log, and else that of loggr:api/log.

$data modify storage loggr.quick:_ log set value {input: $(log)}
return run function loggr.quick:_/watch/start

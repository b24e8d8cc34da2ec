# Announces that loggr is here. The build stamps the version into these four lines.
scoreboard players set loggr.major load.status 0
scoreboard players set loggr.minor load.status 0
scoreboard players set loggr.patch load.status 0
data modify storage loggr:meta version set value "0.0.0"

# Packs written for sixslime/loggr test this score.
scoreboard objectives add load-status dummy
scoreboard players set *loggr load-status 1

scoreboard objectives add loggr dummy

# Removes what is left of a call that the command limit stopped. loggr:api/log clears on_log too,
# but only once the gametime has moved on.
data remove storage loggr:in log
data remove storage loggr:hook on_log

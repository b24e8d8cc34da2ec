#> loggr:uninstall
# Removes every objective and storage of loggr and of the add-ons in this build, history included.
#
# Input: none.
# Result: none. The next entry or reload sets loggr up again, so disable its pack in the same
# command:
#   execute unless function loggr:uninstall run datapack disable "file/loggr"

function #loggr:hook/on_uninstall

scoreboard objectives remove loggr
data remove storage loggr:in log
data remove storage loggr:hook on_log
data remove storage loggr:status dropped
data remove storage loggr:status last_dropped
data remove storage loggr:meta version
data remove storage loggr:_ error

# Other packs share the objectives load.status and load-status, so only loggr's scores are removed.
scoreboard players reset loggr.major load.status
scoreboard players reset loggr.minor load.status
scoreboard players reset loggr.patch load.status
scoreboard players reset *loggr load-status

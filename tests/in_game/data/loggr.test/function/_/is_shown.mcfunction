# Logs, and tests whether chat made a line of it. No command can read chat, but this private score
# is set only on the way to a `tellraw`.
scoreboard players reset #length loggr.shared
$function loggr.test:_/log {log: $(log)}
return run execute if score #length loggr.shared matches 0..

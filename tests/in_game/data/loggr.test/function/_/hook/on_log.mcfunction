execute unless data storage loggr.test:_ run run return fail
data modify storage loggr.test:_ run.seen append from storage loggr:hook on_log[-1].info.entry
execute if entity @s[type=marker] run data modify storage loggr.test:_ run.seen[-1].as_marker set value true
execute if data storage loggr:hook on_log[-1].info.entry{source: "loggr.test.echo"} run function loggr.test:_/log {log: {message: "echo", source: "loggr.test.echo"}}

execute unless data storage loggr.test:_ run run return fail
data modify storage loggr.test:_ run.recorded append from storage loggr:hook on_log[-1].info.entry

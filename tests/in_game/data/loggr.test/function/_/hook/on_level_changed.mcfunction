execute unless data storage loggr.test:_ run run return fail
data modify storage loggr.test:_ run.changes append from storage loggr.levels:hook on_level_changed[-1].info

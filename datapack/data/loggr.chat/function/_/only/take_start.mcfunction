$data modify storage loggr.chat:_ choice.start set string storage loggr:hook on_log[-1].info.entry.source 0 $(length)

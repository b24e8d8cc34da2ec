$return run data modify storage loggr.chat:_ choice set from storage loggr.chat:data choices[{id: $(id)}]

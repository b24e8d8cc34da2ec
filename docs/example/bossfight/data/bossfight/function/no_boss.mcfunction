function loggr.quick:here {log: {message: "Hit without a boss", source: "bossfight", level: 1}}

return run function loggr.quick:watch {log: {message: "Watched", source: "loggr.test", data: "storage loggr.test:_ run.watched"}}

data modify storage loggr:in log set value {message: "Hit without a boss", source: "bossfight", level: 1}
function loggr:api/log

# For the author: what is the boss's health now, and how hard was the last hit?
function loggr.quick:inspect {log: {source: "bossfight.hits", score: ["#health bossfight", "#damage bossfight"]}}

# For the author: what is the boss's health now?
data modify storage loggr:in log set value {source: "bossfight.hits"}
function loggr.quick:score {of: "#health bossfight"}

# For the author: follow the fight. This logs only when a value changes, or once a minute.
execute if score #debug loggr.enabled matches 1 if score #health bossfight matches 1.. \
    run function loggr.quick:watch {log: {source: "bossfight.hits", score: "#health bossfight"}}

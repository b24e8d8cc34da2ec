# What loggr's speed rests on, and a new version could change.

data modify storage loggr.test:_ run.parent[0].child set value 1
execute store success score #ok loggr.test if data storage loggr.test:_ run.parent
function loggr.test:_/check {that: "game: a set that fails leaves its parents behind"}

data modify storage loggr.test:_ run.list set value ["a", "b", "c"]
execute store result score #result loggr.test run data modify storage loggr.test:_ run.list[] set value "b"
execute store success score #ok loggr.test if score #result loggr.test matches 2
function loggr.test:_/check {that: "game: setting a whole list counts the elements that differed"}

execute store success score #result loggr.test run data modify storage loggr.test:_ run.list[0] set value "b"
execute store success score #ok loggr.test if score #result loggr.test matches 0
function loggr.test:_/check {that: "game: setting an equal value fails"}

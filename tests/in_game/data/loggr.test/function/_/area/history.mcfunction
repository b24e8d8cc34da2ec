function loggr.history:clear
execute store success score #ok loggr.test if data storage loggr.history:data {format: 1, entries: []}
function loggr.test:_/check {that: "history: clear removes every entry"}

data modify storage loggr.history:data last_seq set value 100
function loggr.test:_/log {log: {message: {list: [1, 2]}, source: "loggr.test", level: 3, extra: 1b}}
execute store success score #ok loggr.test if data storage loggr.history:data {last_seq: 101, entries: [{seq: 101, message: {list: [1, 2]}, level: 3, extra: 1b}]}
function loggr.test:_/check {that: "history: an entry is kept whole, with the next number"}

# This value has 249 levels, and its entry one more.
data modify storage loggr.test:_ run.deep\
    .a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a\
    .a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a\
    .a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a\
    .a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a\
    .a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a set value 1
data modify storage loggr:in log set value {source: "loggr.test", depth: 249}
data modify storage loggr:in log.message set from storage loggr.test:_ run.deep.a
function loggr:api/log
execute store success score #ok loggr.test if data storage loggr.history:data entries[{depth: 249}].message.a
function loggr.test:_/check {that: "history: an entry of 249 levels is kept whole"}

data modify storage loggr:in log set value {source: "loggr.test.deep"}
data modify storage loggr:in log.message set from storage loggr.test:_ run.deep
function loggr:api/log
execute store success score #ok loggr.test if data storage loggr.history:data entries[{source: "loggr.test.deep"}].message \
    unless data storage loggr.history:data entries[{source: "loggr.test.deep"}].message.a
function loggr.test:_/check {that: "history: a deeper one is kept as a note"}

function loggr.test:_/log {log: {message: "A row of history", source: "loggr.test.db.users", level: 2}}
function loggr.test:_/log {log: {message: "Too mild to be found", source: "loggr.test.db", level: 3}}
function loggr.test:_/log {log: {message: "Not below db", source: "loggr.test.dbx", level: 2}}
execute store success score #ok loggr.test if data storage loggr.history:data entries[2] unless data storage loggr.history:data entries[3] \
    unless data storage loggr.history:data entries[{seq: 101}]
function loggr.test:_/check {that: "history: the oldest entries make room"}

execute store result score #result loggr.test run function loggr.history:find {source: "loggr.test.db", level: "warning", page: 1}
execute store success score #ok loggr.test if score #result loggr.test matches 1
function loggr.test:_/check {that: "history: find goes by source and level"}

function loggr.test:_/log {log: {message: "An older critical entry", source: "loggr.test.old", level: 1}}
function loggr.test:_/log {log: {message: 1, source: "loggr.test"}}
function loggr.test:_/log {log: {message: 2, source: "loggr.test"}}
function loggr.test:_/log {log: {message: 3, source: "loggr.test"}}
execute store success score #ok loggr.test if data storage loggr.history:data older[{source: "loggr.test.old"}].seq \
    unless data storage loggr.history:data entries[{source: "loggr.test.old"}]
function loggr.test:_/check {that: "history: a critical entry that makes room moves to older"}

execute store result score #result loggr.test run function loggr.history:find {source: "loggr.test.old", level: "critical", page: 1}
execute store success score #ok loggr.test if score #result loggr.test matches 1
function loggr.test:_/check {that: "history: find looks in older too"}

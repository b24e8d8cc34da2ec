# A record is an error in the game's log, and no command can read it back. So these checks stop just
# short of writing one, which takes private names.

# The game logs a record because its item cannot exist. With a stack size of 1, it can.
execute store success score #ok loggr.test run function loggr.console:_/write {record: '{loggr: {message: "From loggr.test"}}, max_stack_size: 1'}
function loggr.test:_/check {that: "console: the game accepts the command that writes a record"}

# Warnings and up, and this tick has had all the records that are allowed.
execute in minecraft:overworld store result score #oldest_warning loggr.console run time query gametime
scoreboard players set #skipped loggr.console 0
scoreboard players set #allowed loggr.console 2

function loggr.test:_/log {log: {message: "below console.level", source: "loggr.test", level: 3}}
execute store success score #ok loggr.test if score #skipped loggr.console matches 0
function loggr.test:_/check {that: "console: an entry below its level is ignored"}

function loggr.test:_/log {log: {message: "past console.limit", source: "loggr.test", level: 2}}
execute store success score #ok loggr.test if score #skipped loggr.console matches 1..
function loggr.test:_/check {that: "console: an entry past its limit is counted"}

scoreboard players set #allowed loggr.console 0

# Turns a level such as 2b or 2.0d into an int. Anything else leaves the entry without a level.

data remove storage loggr:hook on_log[-1].info.entry.level

# With a scale, `data get` takes numbers only. It rounds down, so x and -x cancel only if x is whole.
execute store success score #is_number loggr store result score #level loggr run data get storage loggr:in log.level 1
execute store result score #fraction loggr run data get storage loggr:in log.level -1
scoreboard players operation #fraction loggr += #level loggr

execute if score #is_number loggr matches 1 if score #fraction loggr matches 0 if score #level loggr matches 0..3 \
    store result storage loggr:hook on_log[-1].info.entry.level int 1 run scoreboard players get #level loggr

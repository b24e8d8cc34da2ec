# Makes every call of `watch` log again. Runs on loading, when a source's threshold changes, when a
# player chooses a level or a source for chat, and when `memory` is full.

# The executors' numbers are reset first. If the numbers outlived their counter, memory.executors,
# two executors could get the same number.
scoreboard players reset * loggr.quick
data remove storage loggr.quick:_ memory

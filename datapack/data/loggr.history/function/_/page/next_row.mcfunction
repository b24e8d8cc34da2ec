execute store result storage loggr.history:_ work.index int 1 run scoreboard players remove #index loggr.history 1
function loggr.history:_/page/row with storage loggr.history:_ work
execute if score #index loggr.history > #last loggr.history run function loggr.history:_/page/next_row

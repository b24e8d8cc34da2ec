# Tags the executing player for the length of one entry, unless their choice covers its source.

tag @s add loggr.chat.skip
execute if function loggr.chat:_/only/admits run tag @s remove loggr.chat.skip

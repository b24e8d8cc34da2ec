#> loggr.history:clear
# Removes every entry, the older critical entries too. The numbering goes on from where it was.
#
# Input: none.
# Result: none.

data modify storage loggr.history:data last_seq set from storage loggr.history:data entries[-1].seq
data modify storage loggr.history:data entries set value []
data remove storage loggr.history:data older
data remove storage loggr.shared:_ copy
tellraw @s {"text": "The log history is cleared.", "color": "gray"}

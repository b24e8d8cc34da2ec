# Players who have the tag convention.debug and no threshold get 0 for the length of one entry.

scoreboard objectives add loggr.chat dummy
scoreboard players add @a[tag=convention.debug] loggr.chat 0

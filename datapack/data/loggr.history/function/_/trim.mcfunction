# Removes the oldest entries beyond the capacity.

execute store result score #capacity loggr.history run data get storage loggr.history:_ capacity
execute store result score #size loggr.history run data get storage loggr.history:data entries
execute if score #size loggr.history > #capacity loggr.history run function loggr.history:_/remove_oldest

# Removes the entries beyond the capacity.
#
# No command moves an entry from one list to another. So a critical entry is first copied to `older`
# and then removed from `entries`, and the command limit can stop the work in between. For that
# case, this function schedules itself, and clears the schedule when it finishes. A run that finds
# the same entry in both lists first removes the copy from `older`.
schedule function loggr.history:_/trim 1t
execute store result score #copied loggr.history run data get storage loggr.history:data older[-1].seq
execute store result score #first loggr.history run data get storage loggr.history:data entries[0].seq
execute if score #copied loggr.history = #first loggr.history run data remove storage loggr.history:data older[-1]

execute store result score #capacity loggr.history run data get storage loggr.history:_ capacity
execute store result score #size loggr.history run data get storage loggr.history:data entries
execute if score #size loggr.history > #capacity loggr.history run function loggr.history:_/remove_surplus with storage loggr.history:_
data remove storage loggr.history:_ oldest
schedule clear loggr.history:_/trim

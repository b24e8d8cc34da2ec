# The build leaves this function out if its config sets history.capacity.
execute unless score #capacity loggr.history matches 1000.. run scoreboard players set #capacity loggr.history 1000

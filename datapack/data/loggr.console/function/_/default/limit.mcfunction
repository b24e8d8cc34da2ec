# The build leaves this function out if its config sets console.limit.
execute unless score #limit loggr.console matches 200.. run scoreboard players set #limit loggr.console 200

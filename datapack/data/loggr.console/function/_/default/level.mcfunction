# All four levels pass. The build leaves this function out if its config sets console.level.
scoreboard players set #allowed loggr.console 4

# Up to 1.21.4, an nbt component shows a string as it is only with "interpret" off. See the overlay.
data modify storage loggr.history:_ view.interpret set value "false"

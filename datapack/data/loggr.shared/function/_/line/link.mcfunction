# Each version ignores the other's spelling of the click.
$data modify storage loggr.shared:_ line.place set value {text: " @ $(x) $(y) $(z)$(suffix)", color: "aqua", \
    clickEvent: {action: "suggest_command", value: "/$(prefix)tp @s $(x) $(y) $(z)"}, \
    click_event: {action: "suggest_command", command: "/$(prefix)tp @s $(x) $(y) $(z)"}}

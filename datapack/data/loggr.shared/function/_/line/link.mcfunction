# The click is given in both spellings, as it changed in 1.21.5. Each version ignores the other spelling.
$data modify storage loggr.shared:_ line.place set value {text: " @ $(x) $(y) $(z)$(suffix)", color: "aqua", \
    clickEvent: {action: "suggest_command", value: '/function loggr.shared:_/teleport {to:"$(x) $(y) $(z)",where:"$(where)"}'}, \
    click_event: {action: "suggest_command", command: '/function loggr.shared:_/teleport {to:"$(x) $(y) $(z)",where:"$(where)"}'}}

# From 1.21.5 an interpreted string is plain text, and from 26.1 any other string is put in quotes.
data modify storage loggr.chat:_ view.interpret set value "true"

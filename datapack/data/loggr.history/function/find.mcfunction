#> loggr.history:find {source: "db", level: "warning", page: 1}
# Shows ten of the matching entries in chat, newest first, with links to the other pages.
#
# Input:
#   source  string  this source and those below it; "" for all
#   level   string  the least severe level to show: all, debug, info, warning or critical
#   page    int     from 1
# Result: how many entries match. Fails, and says why in chat, if there is no such level or page.

$data modify storage loggr.history:_ query set value \
    {exact: {source: "$(source)"}, below: {loggr_prefix: "$(source)."}, level: "$(level)", page: "$(page)"}
return run function loggr.history:_/find/search

#> loggr.history:show
# Shows the ten newest entries in chat, with a link to older ones.
#
# Input: none.
# Result: how many entries there are.

return run function loggr.history:find {source: "", level: "all", page: 1}

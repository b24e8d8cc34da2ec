# A function of its own, because `return run` on the tag would stop at the first member that
# returns.
function #loggr.levels:hook/on_record

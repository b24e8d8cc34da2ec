# The caller needs `return run`, which on the tag itself would stop at the first member that
# returns. On this function it runs every member.
function #loggr.levels:hook/on_record

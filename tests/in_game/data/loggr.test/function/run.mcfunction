#> loggr.test:run
# Checks loggr's core and each add-on that is installed, and leaves the world as it was.
#
# Input: none.
# Result: the number of checks passed. Fails if any check does, and names each of those in chat.

# Nothing is changed unless this version of the game has also loaded what undoes it.
execute if function loggr.test:_/world/put_back if function loggr.test:_/world/clean_up \
    if function loggr.test:_/world/set_aside run return run function loggr.test:_/check_all
say loggr.test cannot run on this version. The game's log names the function that failed to load.
return fail

# Part of Lantern Load. Clears the objective in which packs announce themselves, so that a pack that
# was removed is no longer listed.
#
# sixslime/load has an init function too. Both init functions are listed in both init tags, so that
# both run before any pack loads. Otherwise the init function of the pack that comes later would run
# after all loading, and wipe the announcements in its objective.
scoreboard objectives add load.status dummy
scoreboard players reset * load.status

data modify storage loggr.chat:_ shown set value ["\"", "\" and below"]
data modify storage loggr.chat:_ shown insert 1 from storage loggr.chat:_ choice.source

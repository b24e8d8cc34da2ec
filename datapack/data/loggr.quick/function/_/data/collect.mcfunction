data modify storage loggr.quick:_ found.values set value []
$data modify storage loggr.quick:_ found.values append from $(of)

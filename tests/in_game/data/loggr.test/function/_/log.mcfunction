$data modify storage loggr:in log set value $(log)
return run function loggr:api/log

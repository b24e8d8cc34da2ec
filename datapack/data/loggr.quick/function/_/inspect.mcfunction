function loggr.quick:_/compose
return run function loggr.quick:_/log_here

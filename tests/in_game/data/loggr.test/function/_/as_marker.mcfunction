# Runs as a new marker, and calls the function `id` on the input that is in storage.
tag @s add loggr.test
$function $(id) with storage loggr:in
kill @s

$data remove storage loggr.chat:data choices[{id: $(id)}]

finding: assertion
message: though no partner took 200 ms

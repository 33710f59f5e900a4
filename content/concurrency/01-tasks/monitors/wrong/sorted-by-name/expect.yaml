finding: assertion
message: the services that are down

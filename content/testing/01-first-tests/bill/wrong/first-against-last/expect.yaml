finding: assertion
message: what every diner pays

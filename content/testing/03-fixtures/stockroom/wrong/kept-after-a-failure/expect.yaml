finding: assertion
message: what is left in /tmp

finding: assertion
message: the spool is open

finding: assertion
message: askCustoms

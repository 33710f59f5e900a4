finding: assertion
message: converters were started

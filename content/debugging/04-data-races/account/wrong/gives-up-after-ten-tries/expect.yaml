finding: assertion
message: though there was enough

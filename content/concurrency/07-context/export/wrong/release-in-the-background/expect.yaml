finding: assertion
message: without the request's values

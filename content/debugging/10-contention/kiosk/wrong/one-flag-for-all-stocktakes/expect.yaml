finding: assertion
message: never held together

finding: assertion
message: the refusal has the profile in it

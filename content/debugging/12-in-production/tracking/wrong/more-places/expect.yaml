finding: assertion
message: enquiries under way at once

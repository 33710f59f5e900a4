finding: assertion
message: Does your scrubbing hide

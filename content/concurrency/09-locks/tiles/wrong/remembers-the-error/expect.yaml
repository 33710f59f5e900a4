finding: assertion
message: should draw again

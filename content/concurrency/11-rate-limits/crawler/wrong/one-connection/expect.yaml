finding: assertion
message: needlessly idle

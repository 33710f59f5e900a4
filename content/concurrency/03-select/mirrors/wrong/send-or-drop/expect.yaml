finding: assertion

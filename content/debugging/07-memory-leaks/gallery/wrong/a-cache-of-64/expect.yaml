finding: assertion
test: from the 50th

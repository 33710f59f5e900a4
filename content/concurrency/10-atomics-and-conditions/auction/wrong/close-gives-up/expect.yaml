finding: assertion
test: a bidding war

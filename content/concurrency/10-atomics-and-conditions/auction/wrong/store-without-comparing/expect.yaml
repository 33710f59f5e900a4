finding: assertion
test: equal bids

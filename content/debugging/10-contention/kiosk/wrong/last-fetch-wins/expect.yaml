finding: assertion
test: older prices

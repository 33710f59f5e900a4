finding: assertion
test: twelve posts wait for room for weeks

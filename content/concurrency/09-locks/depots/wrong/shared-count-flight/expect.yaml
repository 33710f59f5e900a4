finding: assertion
test: one slow read holds up no other count

finding: assertion
test: a printer that has waited takes the right

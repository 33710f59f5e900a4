finding: deadlock
test: a blank line

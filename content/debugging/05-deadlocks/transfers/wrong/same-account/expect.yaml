finding: deadlock
test: same account

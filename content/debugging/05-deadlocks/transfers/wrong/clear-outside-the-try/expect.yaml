finding: deadlock
test: however

finding: deadlock
test: turns away

finding: deadlock
test: begins during a total

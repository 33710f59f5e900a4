finding: deadlock
test: however draw throws

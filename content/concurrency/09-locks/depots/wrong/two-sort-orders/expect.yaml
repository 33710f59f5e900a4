finding: deadlock
test: depots with names that sort in more than

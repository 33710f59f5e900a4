finding: deadlock

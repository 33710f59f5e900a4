finding: deadlock
test: missing pages

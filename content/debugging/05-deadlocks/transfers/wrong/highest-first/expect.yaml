finding: deadlock
test: an audit

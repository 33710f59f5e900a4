finding: deadlock
test: two senders

hint: Would a test notice a third job running, in place of waiting in the queue?

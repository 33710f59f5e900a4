hint: Would your tests notice if `wasSent` were asked before the lock was taken?

hint: Is the lock given back when sending fails?

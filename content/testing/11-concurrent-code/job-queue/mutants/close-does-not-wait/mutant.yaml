hint: Does a test call `close` while a job is still running?

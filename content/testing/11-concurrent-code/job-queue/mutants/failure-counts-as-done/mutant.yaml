hint: Does a test check the counts after a job has thrown?

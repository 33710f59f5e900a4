hint: Does a test check the status of a `DELETE` that works?

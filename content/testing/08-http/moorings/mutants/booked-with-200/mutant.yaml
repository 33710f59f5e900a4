hint: Does a test check the status of a booking that works?

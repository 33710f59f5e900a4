hint: One queue deadlocks. Does any test go on submitting after a duplicate has been refused?

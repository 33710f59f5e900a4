hint: Would a test notice if the amounts were no longer lined up on the right?

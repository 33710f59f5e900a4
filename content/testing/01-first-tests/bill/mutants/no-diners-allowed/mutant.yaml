hint: Would a test fail if a table with 0 diners threw nothing at all?

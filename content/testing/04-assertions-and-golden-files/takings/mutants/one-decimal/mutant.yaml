hint: Does a test see both decimals of an amount?

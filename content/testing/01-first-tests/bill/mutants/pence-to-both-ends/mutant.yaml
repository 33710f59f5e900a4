hint: With two or more pence left over, does a test know what every diner pays?

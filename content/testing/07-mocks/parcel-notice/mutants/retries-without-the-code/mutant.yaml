hint: Does a test look at the message of a second try?

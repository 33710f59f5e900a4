hint: The pauses can add up rightly and still be wrong. At what time does the second try arrive?

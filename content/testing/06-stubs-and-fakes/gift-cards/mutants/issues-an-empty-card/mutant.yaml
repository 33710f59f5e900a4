hint: After `issue`, does a test look at the amount on the stored card?

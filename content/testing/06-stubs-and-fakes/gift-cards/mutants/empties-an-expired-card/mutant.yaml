hint: After an expired card is refused, is the store as it was?

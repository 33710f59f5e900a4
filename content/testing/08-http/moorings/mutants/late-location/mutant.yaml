hint: Would a client receive the `Location` of a new booking?

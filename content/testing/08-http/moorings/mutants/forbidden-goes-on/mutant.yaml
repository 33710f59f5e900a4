hint: After a 403, is the booking still there?

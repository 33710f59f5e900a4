hint: After a 405, is the booking still there?

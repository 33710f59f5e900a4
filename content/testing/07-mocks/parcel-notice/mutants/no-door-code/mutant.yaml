hint: Could the recipient open the locker with what the message says?

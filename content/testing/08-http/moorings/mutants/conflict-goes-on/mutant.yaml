hint: After a 409, which boat has the berth?

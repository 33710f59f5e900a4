hint: After a 204, is the berth free?

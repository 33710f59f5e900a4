hint: The gateway is busy at first and then takes the message. How many calls does it get?

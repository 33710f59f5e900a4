hint: What if the gateway is `Busy` first, and then fails in another way?

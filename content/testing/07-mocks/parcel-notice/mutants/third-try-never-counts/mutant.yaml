hint: What if the gateway is `Busy` twice, and the third try works?

hint: What does a refund do to the total?

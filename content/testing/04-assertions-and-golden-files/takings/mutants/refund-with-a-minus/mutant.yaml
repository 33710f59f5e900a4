hint: How is a refund shown?

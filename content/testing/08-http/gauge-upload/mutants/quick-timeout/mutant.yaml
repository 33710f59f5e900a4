hint: Would a test notice if a try were given less than 2,000 ms?

hint: Does a test see the order of rows with different amounts?

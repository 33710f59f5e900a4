hint: Whose phone does the message go to?

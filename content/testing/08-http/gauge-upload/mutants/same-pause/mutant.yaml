hint: At what time does the third try arrive?

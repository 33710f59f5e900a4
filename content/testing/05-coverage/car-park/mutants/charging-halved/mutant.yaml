hint: Is the exact price checked for a permit and a charging point together?

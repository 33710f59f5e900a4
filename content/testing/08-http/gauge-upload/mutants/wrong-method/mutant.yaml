hint: Which method and path does the office see?

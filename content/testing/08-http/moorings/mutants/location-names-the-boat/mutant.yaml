hint: Does `Location` name the berth that was booked?

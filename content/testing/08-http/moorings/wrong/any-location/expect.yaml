finding: assertion
message: name the berth that was booked

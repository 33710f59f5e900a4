finding: assertion
message: snapshots released

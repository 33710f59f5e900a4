finding: assertion
message: no more photos in memory

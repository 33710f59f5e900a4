finding: assertion
message: pixels in the thumbnail

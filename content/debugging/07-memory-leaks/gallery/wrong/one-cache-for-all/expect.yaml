finding: assertion
message: a caption in a second gallery

finding: assertion
message: a change made after `save`

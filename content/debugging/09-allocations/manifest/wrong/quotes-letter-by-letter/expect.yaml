finding: assertion
message: each parcel takes

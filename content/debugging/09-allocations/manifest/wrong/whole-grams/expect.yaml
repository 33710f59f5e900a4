finding: assertion
message: a parcel of

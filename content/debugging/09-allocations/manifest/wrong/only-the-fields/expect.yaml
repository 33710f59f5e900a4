finding: assertion
message: bytes a parcel

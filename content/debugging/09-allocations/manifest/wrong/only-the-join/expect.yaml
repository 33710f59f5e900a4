finding: assertion
message: allocations a parcel

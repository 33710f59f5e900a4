finding: assertion
message: parcels scanned while the first label printed

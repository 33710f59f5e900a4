hint: What is sent for a parcel that the ledger has already marked?

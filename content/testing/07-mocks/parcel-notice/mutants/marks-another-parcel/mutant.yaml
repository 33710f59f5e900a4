hint: Does a test check which parcel is marked?

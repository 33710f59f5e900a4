hint: Does a test check which parcel `wasSent` is asked about?

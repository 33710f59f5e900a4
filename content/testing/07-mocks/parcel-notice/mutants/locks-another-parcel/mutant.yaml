hint: Does a test check which parcel is locked and unlocked?

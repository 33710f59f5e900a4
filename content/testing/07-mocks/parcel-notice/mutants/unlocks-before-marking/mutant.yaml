hint: Is the lock still held when the parcel is marked?

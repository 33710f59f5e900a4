hint: If the parcel is marked already, is unlocking all that happens?

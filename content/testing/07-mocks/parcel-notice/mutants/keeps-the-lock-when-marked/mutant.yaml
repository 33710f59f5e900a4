hint: If the parcel is marked already, is it still unlocked?

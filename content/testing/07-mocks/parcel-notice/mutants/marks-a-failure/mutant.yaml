hint: Is a parcel marked when its message did not go?

hint: Which status does a bad body get, if the berth is also taken?

"""Step three: the named values, put together as the records of an incident."""

"""Many incidents, or many rows, on every core, where each item succeeds or fails alone."""

"""From an incident to the values of each form that it fills."""

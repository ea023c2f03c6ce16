"""The public functions. Each imports its heavy stages only when it is called."""

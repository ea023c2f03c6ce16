"""The second step: what each label and head means, and how sure that is. `naming.name` gives the result."""

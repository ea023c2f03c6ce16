"""Step two: which field each head and label means, and how sure that is."""

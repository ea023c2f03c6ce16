"""Laid-out forms bound into one document: a set of forms, or a PAI with its cover and annexes."""

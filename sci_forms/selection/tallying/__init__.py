"""Counting, totalling, grouping and filtering, as declared under `tallies`. No form is known here."""

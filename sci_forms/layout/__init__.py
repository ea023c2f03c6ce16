"""Content and a mapping in, placed marks out. No PDF library is used here."""

"""Mapping an agency's own blank: read what it prints, match its labels, and find the room beside them."""

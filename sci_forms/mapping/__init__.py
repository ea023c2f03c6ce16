"""Mappings and editions: where each value goes on which blank."""

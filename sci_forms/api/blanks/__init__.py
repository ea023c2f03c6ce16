"""An agency's adopted blanks, for a screen: adding one, seeing it filled, and correcting it. Private."""

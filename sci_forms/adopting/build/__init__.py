"""The third step: a mapping's blocks from what was named. `blocks.build` gives the result."""

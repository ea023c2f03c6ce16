"""Bounds on input, far above real use. Past one, the input is refused."""

FILE_BYTES = 100 * 2**20
TEXT_FILE_BYTES = 20 * 2**20
UNPACKED_BYTES = 400 * 2**20
ROWS = 100_000
CELLS = 2_000_000
YAML_DEPTH = 40
YAML_ALIASES = 1_000
IMAGE_PIXELS = 120_000_000

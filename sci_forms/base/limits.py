"""Bounds on input, far above real use. Past one, the input is refused."""

FILE_BYTES = 100 * 2**20
TEXT_FILE_BYTES = 20 * 2**20
UNPACKED_BYTES = 1024 * 2**20  # streamed, and roomy because formatting may fill a million rows
SHEETS = 1_000
ROWS = 100_000
HEAD_ROWS = 30  # titles and heads above a table
CELLS = 2_000_000
CHARACTERS = 50_000_000
YAML_DEPTH = 40
YAML_ALIASES = 1_000
IMAGE_PIXELS = 120_000_000

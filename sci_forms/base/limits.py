"""Bounds on input, far above real use. Past one, the input is refused."""

FILE_BYTES = 100 * 2**20
WRITTEN_PDF_BYTES = 1000 * 2**20  # a plan holds many annexes, and each may be as large as any file
READ_PDF_BYTES = WRITTEN_PDF_BYTES + 24 * 2**20  # with room for everyone's signature
TEXT_FILE_BYTES = 20 * 2**20
UNPACKED_BYTES = 1024 * 2**20  # streamed, and roomy because formatting may fill a million rows
SHEETS = 1_000
ROWS = 100_000
HEAD_ROWS = 30  # titles and heads above a table
CELLS = 2_000_000
CHARACTERS = 50_000_000
# Three times what an Excel cell holds. A name is set again on every page, so a long one is slow.
VALUE_CHARACTERS = 100_000
YAML_DEPTH = 40
YAML_ALIASES = 1_000
# What aliases may add to a YAML file. More would let a few kilobytes become tens of thousands of pages.
REPEATED_VALUES = 100_000
REPEATED_CHARACTERS = 1_000_000
IMAGE_PIXELS = 120_000_000

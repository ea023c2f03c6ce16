"""Peak memory and time of reading a per-row table, as CSV and as .xlsx. Linux only."""

import subprocess
import sys
import tempfile
from pathlib import Path

import subject

COUNTS = (1_000, 10_000, 100_000)

# The kernel's own high-water mark: `getrusage` would include that of the process that started this one.
READER = """
import re, sys, time
from pathlib import Path
from sci_forms.base.findings import Findings
from sci_forms.reading.rows import read_rows
count = sum(1 for _ in read_rows(Path(sys.argv[1]), Findings()))
peak = int(re.search(r"VmHWM:\\s*(\\d+)", Path("/proc/self/status").read_text())[1])
print(f"{count} rows, {peak // 1024} MB, {time.process_time():.1f} s")
"""


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        text, workbook = Path(folder, "rows.csv"), Path(folder, "rows.xlsx")
        for count in COUNTS:
            subject.write_rows(text, count)
            subject.write_workbook(text, workbook)
            for path in (text, workbook):
                print(path.suffix, end=": ", flush=True)
                subprocess.run([sys.executable, "-c", READER, path], check=True)


if __name__ == "__main__":
    main()

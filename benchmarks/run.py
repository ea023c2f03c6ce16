"""Measures every figure in docs/performance.md, on Linux. `make benchmark` installs the peers and runs it."""

import argparse
import json
import os
import platform
import shutil
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from statistics import median

import pikepdf
import pypdfium2
import subject
from pikepdf.pdfa import validate_written

import sci_forms

COMMAND = [sys.executable, "-m", "sci_forms"]
HERE = Path(__file__).parent
ONE_CORE = ["taskset", "-c", str(min(os.sched_getaffinity(0)))]
ROUNDS, OUR_ROWS = 5, 2000
PEER_ROWS = {
    "qpdf": 500,
    "pikepdf.form": 500,
    "PyMuPDF-text": 500,
    "pdf-lib": 200,
    "PyMuPDF": 100,
    "pypdf": 100,
    "PyPDFForm": 100,
    "pdftk": 10,
}
APART = ("PyMuPDF", "PyPDFForm")  # each has an environment of its own


def timed(*command, one_core=False):
    """Seconds and peak megabytes of a new process."""
    pin = ONE_CORE if one_core else []
    # A child inherits its parent's peak memory, so a small process starts it and reports.
    program = (
        "import resource, subprocess, sys, time; start = time.perf_counter();"
        "subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL);"
        "print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024)"
    )
    output = subprocess.check_output([sys.executable, "-c", program, *pin, *map(str, command)])
    return tuple(map(float, output.split()))


def check_values(folder, rows):
    """How many of the rows' values the files show as typed, in the page or in fields that a viewer draws."""
    files = sorted(folder.glob("*.pdf"))
    assert len(files) == len(rows), f"{folder.name}: {len(files)} files"
    wrong, live_fields = 0, False
    for path, row in zip(files, rows, strict=True):
        document = pypdfium2.PdfDocument(path)
        text = " ".join(document[0].get_textpage().get_text_range().split())
        document.close()
        if missing := {value for value in row.values() if value not in text}:
            with pikepdf.open(path) as pdf:
                held = {str(widget.get("/V")) for widget in pdf.pages[0].get("/Annots", ())}
            wrong += len(missing - held)
            live_fields |= bool(missing & held)
    total = sum(map(len, rows))
    return (
        f"{total - wrong} of {total} values right, {'in read-only fields' if live_fields else 'in the page'}"
    )


def per_row(work, table, jobs, folder="ours"):
    shutil.rmtree(work / folder, ignore_errors=True)
    options = ["--per-row", "--mapping", work / "adopted" / "blank.yaml", "--name", "{n}", "--jobs", jobs]
    pinned = jobs == 1 and folder == "ours"
    return timed(*COMMAND, "batch", table, "-o", work / folder, *options, one_core=pinned)


def peer_command(tool, work, peers):
    """The command without its last two arguments, or None where the tool is not installed."""
    if tool == "pdf-lib":
        modules = peers / tool / "node_modules"
        program = ["env", f"NODE_PATH={modules}", "node", HERE / "pdf-lib-peer.cjs"]
        return [*program, work / "blank.pdf", work / "rows.json"] if modules.is_dir() else None
    package = tool.removesuffix("-text")
    python = peers / package / "bin" / "python" if package in APART else Path(sys.executable)
    if not python.exists() or (tool == "pdftk" and not shutil.which("pdftk")):
        return None
    return [python, HERE / "peers.py", tool, work / "blank.pdf", work / "rows.csv"]


def against_peers(work, peers):
    """The tools take turns, so that a drift in the machine's speed falls on all alike."""
    subject.write_rows(work / "rows.csv", OUR_ROWS)
    rows = subject.read_rows(work / "rows.csv")
    (work / "rows.json").write_text(json.dumps(rows))
    commands = {tool: command for tool in PEER_ROWS if (command := peer_command(tool, work, peers))}
    times = {tool: [] for tool in ("ours", *commands)}
    for _ in range(ROUNDS):
        times["ours"].append(per_row(work, work / "rows.csv", 1)[0] / OUR_ROWS)
        for tool, command in commands.items():
            shutil.rmtree(work / tool, ignore_errors=True)
            seconds = subprocess.check_output([*ONE_CORE, *command, str(PEER_ROWS[tool]), work / tool])
            times[tool].append(float(seconds) / PEER_ROWS[tool])
    assert validate_written(work / "ours" / "0001.pdf", "2b").verdict == "pass"
    ours = median(times.pop("ours"))
    print(f"sci-forms: {ours * 1000:.2f} ms a form; {check_values(work / 'ours', rows)}")
    for tool in PEER_ROWS:
        if tool not in times:
            print(f"{tool}: not installed")
            continue
        each, values = median(times[tool]), check_values(work / tool, rows[: PEER_ROWS[tool]])
        print(f"{tool}: {each * 1000:.1f} ms a form, {each / ours:.1f} times ours; {values}")


def two_cores(work):
    """Beside each gain stands the most that the machine gives: that of two separate one-core runs at once."""
    for count, repeats in ((2000, 7), (10000, 3)):
        table = work / "rows.csv"
        subject.write_rows(table, count)
        runs = []
        for _ in range(repeats):
            one, two = (per_row(work, table, jobs)[0] for jobs in (1, 2))
            with ThreadPoolExecutor() as pool:
                both = max(seconds for seconds, _ in pool.map(partial(per_row, work, table, 1), "ab"))
            runs.append((one, two, both))
        one, two, both = (median(times) for times in zip(*runs, strict=True))
        print(f"{count} rows: {one:.2f} s on one core, {two:.2f} s on two: {one / two:.2f} times;")
        print(f"  two separate runs at once: {2 * one / both:.2f} times")


def cold_start(work):
    example = sci_forms.new(work / "drill.xlsx", example=True).path
    commands = (
        [*COMMAND, "pai", example, "-o", work / "pai.pdf"],
        [sys.executable, "-c", "import openpyxl, pypdf, reportlab.pdfgen.canvas"],
        [*COMMAND, "--help"],
    )
    runs = [[timed(*command)[0] for command in commands] for _ in range(15)]
    pai, imports, help_ = (median(times) for times in zip(*runs, strict=True))
    print(
        f"example PAI, cold: {pai:.3f} s, {pai / imports:.2f} times the imports' {imports:.3f} s; "
        f"--help: {help_:.3f} s"
    )
    with pikepdf.open(work / "pai.pdf") as pdf:
        streams = (item for item in pdf.objects if isinstance(item, pikepdf.Stream))
        pictures = sum(len(item.read_raw_bytes()) for item in streams if item.get("/Subtype") == "/Image")
        size = (work / "pai.pdf").stat().st_size
        print(
            f"example PAI: {len(pdf.pages)} pages, {size / 1000:.0f} KB, "
            f"{(size - pictures) / 1000:.0f} KB without pictures"
        )


def long_register(work):
    results = []
    for count in (1000, 10000):
        source, pdf = work / f"{count}.xlsx", work / f"{count}.pdf"
        sci_forms.convert({"resources": [subject.resource(n) for n in range(count)]}, source)
        runs = [timed(*COMMAND, "fill", source, "--form", "211", "-o", pdf) for _ in range(3)]
        with pikepdf.open(pdf) as opened:
            results.append((median(seconds for seconds, _ in runs), len(opened.pages), pdf.stat().st_size))
        print(f"211 of {count} rows: {results[-1][0]:.2f} s, {runs[0][1]:.0f} MB, {results[-1][1]} pages")
    (short, short_pages, short_size), (long, long_pages, long_size) = results
    print(
        f"  {long / short:.1f} times the time; "
        f"{(long_size - short_size) / (long_pages - short_pages):.0f} bytes a full page"
    )
    actions = [
        {"at": f"14/09/2026 {n // 60 % 24}:{n % 60:02}", "text": subject.sentence(n)} for n in range(1000)
    ]
    few, many = (sci_forms.fill({"briefing": {"actions": actions[:count]}}, form=201) for count in (10, 1000))
    print(
        f"201 action log: {(len(many.pdf) - len(few.pdf)) / (many.pages - few.pages):.0f} bytes a full page"
    )


def memory(work):
    subject.write_rows(work / "many.csv", 10000)
    program = (
        "import sci_forms, sys; sci_forms.batch(*sys.argv[1:3], per_row=True, mapping=sys.argv[3], jobs=1,"
        "progress=lambda n, _: n % 3000 == 1000 and print(open('/proc/self/statm').read().split()[1]))"
    )
    arguments = (work / "many.csv", work / "along", work / "adopted" / "blank.yaml")
    pages = subprocess.check_output([sys.executable, "-c", program, *arguments]).split()
    sizes = [round(int(count) * os.sysconf("SC_PAGESIZE") / 2**20) for count in pages]
    print(f"one batch, after 1000, 4000, 7000 and 10000 files: {sizes} MB")
    for count in (1000, 10000, 100000):
        subject.write_rows(work / "many.csv", count)
        print(f"batch of {count} rows: peak {per_row(work, work / 'many.csv', 1)[1]:.0f} MB")
    for count in (100, 1000, 10000):
        folder = work / f"incidents-{count}"
        folder.mkdir()
        for number in range(count):
            (folder / f"{number}.yaml").write_text(
                f"incident: Ejemplo {number}\nresources: [{{id: R-{number}}}]\n"
            )
        seconds, peak = timed(*COMMAND, "batch", folder, "-o", folder / "out", "--jobs", 2)
        print(f"batch of {count} one-form incidents on two cores: {seconds:.1f} s, peak {peak:.0f} MB")
        shutil.rmtree(folder)


def archives(work):
    folder = work / "drills"
    for number in range(100):
        sci_forms.new(folder / f"{number}.xlsx", example=True)
    for jobs in (1, 2):
        output = work / f"archives-{jobs}"
        seconds, _ = timed(*COMMAND, "batch", folder, "-o", output, "--jobs", jobs, one_core=jobs == 1)
        print(f"100 example drills, --jobs {jobs}: {seconds:.1f} s, {len(list(output.rglob('*.pdf')))} PDFs")


if __name__ == "__main__":
    parts = {
        "peers": None,
        "cores": two_cores,
        "cold": cold_start,
        "register": long_register,
        "memory": memory,
        "archives": archives,
    }
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=parts, default=list(parts))
    parser.add_argument("--peers", type=Path, default=HERE.parent / "build" / "peers", metavar="FOLDER")
    options = parser.parse_args()
    parts["peers"] = lambda work: against_peers(work, options.peers.resolve())
    print(
        f"{time.strftime('%F')}, Python {platform.python_version()}, {platform.machine()}, "
        f"{os.cpu_count()} cores"
    )
    with tempfile.TemporaryDirectory() as name:
        subject.write_blank(Path(name, "blank.pdf"))
        sci_forms.adopt(Path(name, "blank.pdf"), Path(name, "adopted"))
        for part in options.only:
            parts[part](Path(name))

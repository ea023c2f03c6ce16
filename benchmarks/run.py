"""Measures every figure in docs/performance.md, on Linux. `make benchmark` installs the peers and runs it."""

import argparse
import compileall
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
from typing import NamedTuple

import pikepdf
import pypdfium2
import subject
from pikepdf.pdfa import validate_written

import sci_forms

COMMAND = [sys.executable, "-m", "sci_forms"]
HERE = Path(__file__).resolve().parent
ONE_CORE = ["taskset", "-c", str(min(os.sched_getaffinity(0)))]
OUR_ROWS, ROUNDS, DRILLS = 2000, 5, 40
APART = ("PyMuPDF", "PyPDFForm")  # each has an environment of its own


class Peer(NamedTuple):
    rows: int  # about two seconds' worth
    rounds: int = ROUNDS


PEERS = {
    "PyMuPDF-text": Peer(300),
    "qpdf": Peer(300),
    "pikepdf.form": Peer(300),
    "pdf-lib": Peer(60, 3),
    "PyMuPDF": Peer(30, 3),
    "pypdf": Peer(20, 3),
    "PyPDFForm": Peer(20, 3),
    "pdftk": Peer(3, 3),
}


class Cost(NamedTuple):
    clock: float  # seconds
    cpu: float  # seconds of user and system time, with those of its children
    megabytes: float = 0  # the peak of its largest process

    def seconds(self, options):
        return self.cpu if options.cpu else self.clock


# A child inherits its parent's peak memory, so a small process starts it and reports.
LAUNCHER = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(time.perf_counter() - start, used.ru_utime + used.ru_stime, used.ru_maxrss / 1024)
"""


def cost_of(*command, one_core=False, folder=HERE.parent):
    """Of a new process. `python -m sci_forms` runs the code that is in `folder`."""
    pin = ONE_CORE if one_core else []
    output = subprocess.check_output([sys.executable, "-c", LAUNCHER, *pin, *map(str, command)], cwd=folder)
    return Cost(*map(float, output.split()))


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
    total, where = sum(map(len, rows)), "in read-only fields" if live_fields else "in the page"
    return f"{total - wrong} of {total} values right, {where}; {files[0].stat().st_size / 1000:.0f} KB"


def per_row(work, table, jobs=1, folder="ours", again=False):
    if not again:
        shutil.rmtree(work / folder, ignore_errors=True)
    options = ["--per-row", "--mapping", work / "adopted" / "blank.yaml", "--name", "{n}", "--jobs", jobs]
    pinned = jobs == 1 and folder == "ours"
    return cost_of(*COMMAND, "batch", table, "-o", work / folder, *options, one_core=pinned)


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


def against_peers(work, options):
    """The tools take turns, so that a drift in the machine's speed falls on all alike."""
    subject.write_rows(work / "rows.csv", OUR_ROWS)
    subject.write_rows(work / "one-row.csv", 1)
    rows = subject.read_rows(work / "rows.csv")
    (work / "rows.json").write_text(json.dumps(rows))
    commands = {tool: command for tool in PEERS if (command := peer_command(tool, work, options.peers))}
    starts, wholes, times = [], [], {tool: [] for tool in commands}
    for turn in range(ROUNDS):
        starts.append(per_row(work, work / "one-row.csv").seconds(options))
        wholes.append(per_row(work, work / "rows.csv").seconds(options))
        for tool, command in commands.items():
            if turn < PEERS[tool].rounds:
                shutil.rmtree(work / tool, ignore_errors=True)
                output = subprocess.check_output([*ONE_CORE, *command, str(PEERS[tool].rows), work / tool])
                times[tool].append(Cost(*map(float, output.split())).seconds(options) / PEERS[tool].rows)
    assert validate_written(work / "ours" / "0001.pdf", "2b").verdict == "pass"
    ours, started = median(wholes) / OUR_ROWS, (median(wholes) - median(starts)) / (OUR_ROWS - 1)
    print(f"sci-forms: {ours * 1000:.2f} ms a form; {check_values(work / 'ours', rows)}")
    print(f"sci-forms without its start-up of {median(starts):.2f} s: {started * 1000:.2f} ms a form")
    for tool, peer in PEERS.items():
        if tool not in times:
            print(f"{tool}: not installed")
            continue
        each, values = median(times[tool]), check_values(work / tool, rows[: peer.rows])
        print(f"{tool}: {each * 1000:.1f} ms a form, {each / ours:.1f} times ours; {values}")
    fastest = min(map(median, times.values()))
    print(f"against the fastest: {fastest / ours:.1f} times, or {fastest / started:.1f} without start-up")


def two_cores(work, _options):
    """Beside each gain stands the most that the machine gives: that of two separate one-core runs at once."""
    for count, repeats in ((2000, 5), (10000, 3)):
        table = work / "rows.csv"
        subject.write_rows(table, count)
        runs = []
        for _ in range(repeats):
            one, two = (per_row(work, table, jobs).clock for jobs in (1, 2))
            with ThreadPoolExecutor() as pool:
                both = max(cost.clock for cost in pool.map(partial(per_row, work, table, 1), "ab"))
            runs.append((one, two, both))
        one, two, both = (median(times) for times in zip(*runs, strict=True))
        print(f"{count} rows: {one:.2f} s on one core, {two:.2f} s on two: {one / two:.2f} times;")
        print(f"  two separate runs at once: {2 * one / both:.2f} times")


def earlier_release(work, revision):
    """A folder with that revision's code, and the example workbook as it writes it."""
    folder = work / "earlier"
    folder.mkdir()
    archive = subprocess.check_output(["git", "archive", revision], cwd=HERE.parent)
    subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
    compileall.compile_dir(folder / "sci_forms", quiet=1)
    cost_of(*COMMAND, "new", work / "earlier.xlsx", "--example", folder=folder)
    return folder


def cold_start(work, options):
    example = sci_forms.new(work / "drill.xlsx", example=True).path
    runs = {
        "the imports": partial(
            cost_of, sys.executable, "-c", "import openpyxl, pypdf, reportlab.pdfgen.canvas"
        ),
        "example PAI, cold": partial(cost_of, *COMMAND, "pai", example, "-o", work / "pai.pdf"),
        "--help": partial(cost_of, *COMMAND, "--help"),
    }
    if options.against:
        same = partial(cost_of, *COMMAND, "pai", work / "earlier.xlsx", "-o", work / "earlier.pdf")
        runs["the earlier release on its example"] = partial(
            same, folder=earlier_release(work, options.against)
        )
        runs["this one on that example"] = same
    turns = [[run().seconds(options) for run in runs.values()] for _ in range(11)]
    medians = [median(times) for times in zip(*turns, strict=True)]
    for name, seconds in zip(runs, medians, strict=True):
        print(f"{name}: {seconds:.3f} s, {seconds / medians[0]:.2f} times the imports")
    with pikepdf.open(work / "pai.pdf") as pdf:
        streams = (item for item in pdf.objects if isinstance(item, pikepdf.Stream))
        pictures = sum(len(item.read_raw_bytes()) for item in streams if item.get("/Subtype") == "/Image")
        size = (work / "pai.pdf").stat().st_size
        print(
            f"example PAI: {len(pdf.pages)} pages, {size / 1000:.0f} KB, "
            f"{(size - pictures) / 1000:.0f} KB without pictures"
        )


def long_register(work, options):
    results = []
    for count in (1000, 10000):
        source, pdf = work / f"{count}.xlsx", work / f"{count}.pdf"
        sci_forms.convert({"resources": [subject.resource(n) for n in range(count)]}, source)
        runs = [cost_of(*COMMAND, "fill", source, "--form", "211", "-o", pdf) for _ in range(3)]
        with pikepdf.open(pdf) as opened:
            results.append(
                (median(run.seconds(options) for run in runs), len(opened.pages), pdf.stat().st_size)
            )
        print(
            f"211 of {count} rows: {results[-1][0]:.2f} s, {runs[0].megabytes:.0f} MB, {results[-1][1]} pages"
        )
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


def memory(work, _options):
    """The longest batches write 3 GB each. The workbook's rows each get a warning, for the report to hold."""
    text, workbook = work / "many.csv", work / "many.xlsx"
    for count in (1000, 10000, 100000):
        subject.write_rows(text, count)
        subject.write_workbook(text, workbook, added="漢")
        runs = {
            "CSV": (text, False),
            "CSV, a second run": (text, True),
            ".xlsx with warnings": (workbook, False),
        }
        for name, (table, again) in runs.items():
            cost = per_row(work, table, folder="many", again=again)
            assert sum(1 for _ in (work / "many").glob("*.pdf")) == count
            print(f"{count} rows, {name}: peak {cost.megabytes:.0f} MB, {cost.cpu:.1f} s of processor time")
    shutil.rmtree(work / "many")


def many_incidents(work, _options):
    for count in (200, 2000):
        folder = work / f"incidents-{count}"
        folder.mkdir()
        for number in range(count):
            (folder / f"{number}.yaml").write_text(
                f"incident: Ejemplo {number}\nresources: [{{id: R-{number}}}]\n"
            )
        cost = cost_of(*COMMAND, "batch", folder, "-o", folder / "out", "--jobs", 2)
        print(f"{count} one-form incidents on two cores: {cost.clock:.1f} s, peak {cost.megabytes:.0f} MB")
        shutil.rmtree(folder)


def archives(work, _options):
    folder = work / "drills"
    first = sci_forms.new(folder / "0.xlsx", example=True).path
    for number in range(1, DRILLS):
        shutil.copy(first, folder / f"{number}.xlsx")
    for jobs in (1, 2):
        output = work / f"archives-{jobs}"
        cost = cost_of(*COMMAND, "batch", folder, "-o", output, "--jobs", jobs, one_core=jobs == 1)
        made = len(list(output.rglob("*.pdf")))
        print(f"{DRILLS} example drills, --jobs {jobs}: {cost.clock:.1f} s, {made} PDFs")


SECTIONS = {
    "peers": against_peers,
    "cores": two_cores,
    "archives": archives,
    "cold": cold_start,
    "register": long_register,
    "memory": memory,
    "incidents": many_incidents,
}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=SECTIONS, default=list(SECTIONS))
    parser.add_argument("--peers", type=Path, default=HERE.parent / "build" / "peers", metavar="FOLDER")
    parser.add_argument("--cpu", action="store_true", help="processor time, for a machine that is busy")
    parser.add_argument("--against", metavar="REVISION", help="also time that revision's cold start")
    options = parser.parse_args()
    options.peers = options.peers.resolve()
    print(
        f"{time.strftime('%F')}, Python {platform.python_version()}, {platform.machine()}, "
        f"{os.cpu_count()} cores, load {os.getloadavg()[0]:.1f}, {'CPU' if options.cpu else 'clock'} time"
    )
    compileall.compile_dir(HERE.parent / "sci_forms", quiet=1)  # as `pip install` does
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        subject.write_blank(work / "blank.pdf")
        sci_forms.adopt(work / "blank.pdf", work / "adopted")
        for name in options.only:
            start = time.perf_counter()
            SECTIONS[name](work, options)
            print(f"({name} took {time.perf_counter() - start:.0f} s)\n", flush=True)


if __name__ == "__main__":
    main()

"""The app in Chromium: the time from a save to the refreshed page, and memory over many saves. Linux only.

`python -m benchmarks.app [INCIDENT ...]` measures the example workbook, and each other file that is given.
"""

import argparse
import io
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import openpyxl
from playwright.sync_api import Page, sync_playwright

import sci_forms
from sci_forms.api.overview import overview_of
from tests.app.helpers import CHROMIUM, OFF_THE_NETWORK, save

# The incident's name is on every page, so each save is the worst case: all that is in view is drawn again.
REFRESHED = """name => new Promise(resolve => {
    const check = () => {
        const picture = document.querySelector("#plan[data-state=current] figure img");
        const isThere = picture?.complete && picture.src.includes(picture.closest("figure").dataset.look);
        if (isThere && document.querySelector("h1").textContent === name) requestAnimationFrame(resolve);
        else setTimeout(check, 5);
    };
    check();
})"""


def renamed(path: Path, old: str, new: str) -> bytes:
    if path.suffix != ".xlsx":
        return path.read_bytes().replace(old.encode(), new.encode())
    book = openpyxl.load_workbook(path)
    for cell in (cell for sheet in book for row in sheet.iter_rows() for cell in row if cell.value == old):
        cell.value = new
    book.save(content := io.BytesIO())
    return content.getvalue()


def megabytes(process: subprocess.Popen) -> float:
    return int(re.search(r"VmRSS:\s*(\d+)", Path(f"/proc/{process.pid}/status").read_text())[1]) / 1024


@contextmanager
def app_on(path: Path) -> Iterator[tuple[subprocess.Popen, str]]:
    command = [sys.executable, "-m", "sci_forms", "app", path, "--no-browser", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield process, next(found[0] for line in process.stdout if (found := re.search(r"http\S+", line)))
        finally:
            process.terminate()


def measure(page: Page, original: Path, folder: Path, saves: int) -> None:
    shutil.copytree(original.parent, folder)
    path, name = folder / original.name, overview_of([original]).name
    seconds, memory = [], []
    with app_on(path) as (process, address):
        page.goto(address)
        page.evaluate(REFRESHED, name)
        for number in range(1, saves + 1):
            content = renamed(original, name, f"{name} {number}")
            start = time.perf_counter()
            save(path, content)
            page.evaluate(REFRESHED, f"{name} {number}")
            seconds.append(time.perf_counter() - start)
            if number in (saves // 20, saves // 4, saves // 2, saves):
                memory.append(f"{megabytes(process):.0f} MB after {number}")
        pages, pictures = page.locator("figure").count(), page.locator("figure img").count()
    print(f"{original.name}: {pages} pages, {pictures} of them drawn, {saves} saves")
    spread = statistics.median(seconds), statistics.quantiles(seconds, n=20)[-1], max(seconds)
    print(
        "  save to refreshed page: median {:.2f} s, 95th percentile {:.2f} s, slowest {:.2f} s".format(
            *spread
        )
    )
    print(f"  the server's memory: {', '.join(memory)}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "incidents", nargs="*", type=Path, help=".xlsx or .yaml; a copy of its folder is used"
    )
    parser.add_argument("--saves", type=int, default=200)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        example = sci_forms.new(Path(scratch, "original", "example.xlsx"), example=True).path
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=OFF_THE_NETWORK)
        for number, incident in enumerate((example, *arguments.incidents)):
            page = browser.new_page(viewport={"width": 1366, "height": 768})
            measure(page, incident.resolve(), Path(scratch, str(number)), arguments.saves)
            page.close()
        browser.close()


if __name__ == "__main__":
    main()

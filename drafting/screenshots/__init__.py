"""The pictures of the app in the guides, taken while Chromium follows the guides' own steps."""

from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import sync_playwright

from drafting.screenshots import agency, tasks
from drafting.screenshots.officer import officer_at
from tests.app.helpers import CHROMIUM, OFF_THE_NETWORK

_GUIDES_TASKS = (
    tasks.first_plan,
    tasks.signing,
    tasks.next_period,
    tasks.closing,
    tasks.drill,
    agency.own_workbook,
    agency.own_blank,
    agency.scanned_blank,
)
_TASKS = {
    "es": _GUIDES_TASKS,
    "pt": _GUIDES_TASKS,
    "en": (tasks.overview, agency.own_workbook, agency.scanned_blank),
}


def files() -> Iterator[tuple[Path, bytes]]:
    if not CHROMIUM:
        raise SystemExit("The screenshots need `chromium` on the path.")
    pictures: dict[Path, bytes] = {}
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=OFF_THE_NETWORK)
        for lang, its_tasks in _TASKS.items():
            with TemporaryDirectory() as home, officer_at(browser, Path(home).resolve(), lang) as officer:
                for task in its_tasks:
                    task(officer)
                pictures |= officer.pictures
        browser.close()
    yield from pictures.items()

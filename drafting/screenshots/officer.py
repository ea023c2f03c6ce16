"""A made-up officer at the app, who finds things by the words on the screen and takes pictures."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from PIL import Image
from playwright.sync_api import Browser, Locator, Page, ViewportSize, expect

from drafting.pictures import IMAGES, as_png
from portable.start import FOLDER_NAME
from sci_forms.app.server import Server
from sci_forms.base.messages import say

_WINDOW: ViewportSize = {"width": 1366, "height": 768}
_PATIENCE = 120_000  # milliseconds
_FOLDER_SHOWN = rf"C:\Users\SCI\Documents\{FOLDER_NAME}"
_DIALOGS_EDGE = 4  # pixels, where its round corners show what lies behind it

# This computer's folder and clock would make every run's pictures differ.
_DISGUISE = r"""([folder, shown]) => {
    const today = new RegExp(`${new Date().toLocaleDateString("en-GB")} \\d\\d:\\d\\d`, "g");
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) {
        const node = texts.currentNode;
        const text = node.data.replaceAll(folder, shown).replace(today, "25/04/2026 07:40");
        node.data = text.replace(/\d\d:\d\d:\d\d/g, "07:40:00");
    }
    document.activeElement.blur();
}"""
_IS_DRAWN = """() => {
    const isInView = (box) => box.height > 0 && box.bottom > 0 && box.top < innerHeight;
    const papers = [...document.querySelectorAll("#pages .paper")];
    const waiting = papers.filter((each) => isInView(each.getBoundingClientRect()) && !each.firstChild);
    return !waiting.length && [...document.images].every((i) => i.complete);
}"""


@dataclass
class Officer:
    page: Page
    lang: str
    folder: Path  # the app's working folder
    elsewhere: Path  # for keys, and for files that have yet to be dropped
    pictures: dict[Path, bytes] = field(default_factory=dict)

    def says(self, key: str, **arguments: object) -> str:
        return say(key, self.lang, **arguments)

    def go_to(self, screen: str) -> None:
        self.page.locator("header").get_by_role(
            "link", name=self.says(f"app-{screen}.title"), exact=True
        ).click()
        expect(self.page.locator("header [aria-current=page]")).to_have_text(self.says(f"app-{screen}.title"))
        self.page.wait_for_load_state()  # its script, without which a dropped file is not sent

    def choose(self, key: str, **arguments: object) -> None:
        """Clicks the button or link with that text, in the dialog if one is open."""
        dialog = self.page.locator("dialog[open]")
        within = dialog if dialog.count() else self.page.locator("main")
        name = self.says(key, **arguments)
        button, link = (within.get_by_role(role, name=name, exact=True) for role in ("button", "link"))
        button.or_(link).click()

    def field(self, key: str) -> Locator:
        return self.page.get_by_label(self.says(key)).locator("visible=true").first

    def sees(self, key: str, **arguments: object) -> None:
        expect(self.page.get_by_text(self.says(key, **arguments)).first).to_be_visible()

    def sees_plan(self, file_name: str) -> None:
        expect(self.page.locator("#plan[data-state=current] #heading")).to_contain_text(file_name)

    def snap(self, name: str, *, height: int = _WINDOW["height"]) -> None:
        """The open dialog, or else the top of the window."""
        self.page.mouse.move(0, 0)
        self.page.wait_for_function(_IS_DRAWN)
        self.page.evaluate(_DISGUISE, [str(self.folder), _FOLDER_SHOWN])
        if str(self.folder.parent) in self.page.locator("body").inner_text():
            raise ValueError(f"The picture {name} would show a path of this computer.")
        dialog = self.page.locator("dialog[open]")
        target, edge = (dialog, _DIALOGS_EDGE) if dialog.count() else (self.page, 0)
        image = Image.open(io.BytesIO(target.screenshot(animations="disabled"))).convert("RGB")
        image = image.crop((edge, edge, image.width - edge, min(height, image.height - edge)))
        path = IMAGES / (f"{name}.png" if self.lang == "en" else f"{name}-{self.lang}.png")
        # Median cut would give a small red or green mark the colour of the greys around it.
        self.pictures[path] = as_png(image.quantize(method=Image.Quantize.MAXCOVERAGE), path)


@contextmanager
def officer_at(browser: Browser, home: Path, lang: str) -> Iterator[Officer]:
    """On the Start screen of an empty folder, on a small laptop."""
    folder = home / FOLDER_NAME
    folder.mkdir()
    expect.set_options(timeout=_PATIENCE)
    with (
        Server(folder, 0, lang) as server,
        browser.new_context(viewport=_WINDOW) as window,
    ):
        window.set_default_timeout(_PATIENCE)
        page = window.new_page()
        page.goto(server.address)
        yield Officer(page, lang, folder, home)

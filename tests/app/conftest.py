import re
from html import unescape
from pathlib import Path

import pytest
from flask.testing import FlaskClient

from sci_forms.api import watching
from sci_forms.app.desk import Desk
from sci_forms.app.folder import Folder
from sci_forms.app.safety import Gate
from sci_forms.app.server import Server
from sci_forms.app.site import make_site
from tests.app.helpers import CHROMIUM, OFF_THE_NETWORK

AXE = Path(__file__).resolve().parents[2] / "node_modules" / "axe-core" / "axe.min.js"
PATIENCE = 90_000  # milliseconds; spent only by a test that fails


@pytest.fixture
def folder(tmp_path):
    path = tmp_path.resolve() / "Mis incidentes ñ"
    path.mkdir()
    return path


@pytest.fixture
def opened():
    """What the app asked the system to open."""
    return []


@pytest.fixture
def no_wait(monkeypatch):
    monkeypatch.setattr(watching, "SETTLE_SECONDS", 0)


class Officer(FlaskClient):
    """Asks as the app's own pages do."""

    def act(self, url, **data):
        return self.post(url, data=data, headers={"Origin": "http://localhost"})

    def plan(self, file, **choice):
        """The Plan screen's state, with the address of each of its buttons by its id."""
        state = self.get("/plan/state", query_string={"file": file, **choice}).json
        buttons = re.findall(r'id="([\w-]+)"[^>]*? data-\w+="([^"]+)"', state["regions"]["actions"])
        return state | {name: unescape(url) for name, url in buttons}

    def outcome(self, answer):
        """That of the long work which the answer started."""
        (address,) = re.findall(r'data-work="([^"]+)"', answer.json["html"])
        for work in self.application.extensions["desk"].work.values():
            work.background.wait()
        return self.get(address).json


@pytest.fixture
def desk(folder, opened):
    desk = Desk(Folder(folder), "en")
    desk.open_with_system = opened.append
    yield desk
    desk.stop_work()


@pytest.fixture
def officer(desk, no_wait):
    gate = Gate(80)
    site = make_site(desk, gate)
    site.test_client_class = Officer
    client = site.test_client()
    client.get("/", query_string={"token": gate.token})
    return client


@pytest.fixture
def server(folder, opened):
    with Server(folder, 0, "es") as running:
        running.desk.open_with_system = opened.append
        yield running


@pytest.fixture(scope="module")
def browser():
    """For one module only: while Playwright runs, its event loop keeps this thread from signing."""
    if not CHROMIUM:
        pytest.skip("Chromium is not installed")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=CHROMIUM, args=OFF_THE_NETWORK)
        yield launched
        launched.close()


@pytest.fixture
def console():
    """The browser's errors. A test that expects one takes it out."""
    errors = []
    yield errors
    assert errors == []


@pytest.fixture
def page(browser, server, console):
    context = browser.new_context(viewport={"width": 1366, "height": 768})
    context.set_default_timeout(PATIENCE)
    context.on("console", lambda message: message.type == "error" and console.append(message.text))
    context.on("weberror", lambda error: console.append(str(error.error)))
    context.on("request", lambda asked: _note_if_elsewhere(asked.url, server, console))
    tab = context.new_page()
    tab.goto(server.address)
    yield tab
    context.close()


def _note_if_elsewhere(url, server, console):
    if url.startswith("http") and not url.startswith(server.origin):
        console.append(f"asked for {url}")


@pytest.fixture
def audit(page):
    """Fails on anything that axe-core finds, however slight."""
    if not AXE.is_file():
        pytest.skip("axe-core is not installed; `make test` installs it")

    def run():
        if not page.evaluate("'axe' in window"):
            page.evaluate(AXE.read_text("utf-8"))
        violations = page.evaluate("axe.run({preload: false}).then(result => result.violations)")
        assert [(each["id"], each["impact"], each["nodes"][0]["html"]) for each in violations] == []

    return run

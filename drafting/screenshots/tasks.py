"""The guides' tasks, step by step. Each goes on from where the one before it ended."""

from pathlib import Path
from typing import NamedTuple

from playwright.sync_api import expect

import sci_forms
from drafting.screenshots.excel import least_to_type, type_in
from drafting.screenshots.officer import Officer
from tests.app.helpers import retype
from tests.support import pki


class Story(NamedTuple):
    """The made-up names of one language. The two signers are those of the guide's table."""

    edition: str
    fire: str
    example: str
    preparer: str
    commander: str
    drill: str
    team: str
    authority: str


_SPANISH = Story(
    edition="ofda",
    fire="Incendio",
    example="Inundación",
    preparer="Pablo Muestra",
    commander="Ana Ficticia",
    drill="Simulacro",
    team="Equipo",
    authority="Autoridad de Prueba",
)
_PORTUGUESE = Story(
    edition="br",
    fire="Incêndio",
    example="Enchente",
    preparer="Paulo Amostra",
    commander="Ana Fictícia",
    drill="Simulado",
    team="Equipe",
    authority="Autoridade de Teste",
)
STORIES = {"es": _SPANISH, "pt": _PORTUGUESE, "en": _SPANISH._replace(example="Flood")}
_EXAMPLES_DATE, _NO_SUCH_DATE = "14/09/2026 18:40", "31/09/2026 18:40"
_TEAMS = 4


def first_plan(officer: Officer) -> None:
    story = STORIES[officer.lang]
    _create_example(officer)
    officer.go_to("start")
    officer.field("app-start.name").fill(story.fire)
    officer.snap("app-start", height=580)
    officer.choose("app-start.create")
    officer.sees("app-plan.blank")
    type_in(officer.folder / f"{story.fire}.xlsx", least_to_type(officer.lang))
    officer.sees("cli.no-findings")
    officer.page.reload()  # without the marks of what changed
    officer.sees_plan(story.fire)
    officer.snap("app-plan")


def signing(officer: Officer) -> None:
    story = STORIES[officer.lang]
    for name in (story.preparer, story.commander):
        officer.choose("app-plan.sign")
        officer.page.get_by_role("radio", name=name).check()
        _give_key(officer, name)
        if name == story.preparer:
            officer.snap("app-sign")
        officer.choose("app-plan.sign")
        officer.choose("app.done")
        expect(officer.page.locator(".signers .signed", has_text=name)).to_be_visible()

    officer.go_to("verify")
    authority = pki.root(story.authority).cer(officer.elsewhere)
    officer.field("app-verify.roots").set_input_files(_named(authority, story.authority))
    officer.field("app-verify.drop").set_input_files(next(officer.folder.glob("*-2.pdf")))
    officer.sees("app-verify.is-sound")
    officer.snap("app-verify", height=570)


def next_period(officer: Officer) -> None:
    officer.go_to("plan")
    officer.choose("app-plan.next-period")
    officer.sees("app-plan.next-title")
    officer.choose("app-plan.next-button")
    officer.sees("app-plan.next-hint")
    officer.snap("app-next-period")
    officer.choose("app-plan.next-go", number=2)
    officer.sees_plan("-p2.xlsx")


def closing(officer: Officer) -> None:
    story = STORIES[officer.lang]
    officer.choose("app.do-archive")
    officer.field("app-plan.archive-seal").check()
    _give_key(officer, story.preparer)
    officer.snap("app-archive")
    officer.choose("app.do-archive")
    officer.choose("app-plan.archive-verify")
    officer.sees("app-verify.is-incomplete")  # nobody has signed the second period

    # The fire has too little data for a report that is worth a picture.
    workbook = _open_example(officer)
    officer.page.locator("#document").select_option(label=officer.says("report.title"))
    expect(officer.page.locator("#period")).to_be_hidden()
    officer.snap("app-report")

    _open_example(officer)
    retype(workbook, _EXAMPLES_DATE, _NO_SUCH_DATE)
    officer.sees("app-plan.old-hint")
    officer.snap("app-error", height=440)
    retype(workbook, _NO_SUCH_DATE, _EXAMPLES_DATE)


def drill(officer: Officer) -> None:
    story = STORIES[officer.lang]
    for number in range(1, _TEAMS + 1):
        workbook = officer.folder / story.drill / f"{story.team} {number}.xlsx"
        sci_forms.new(workbook, edition=story.edition, example=True)
    retype(workbook, _EXAMPLES_DATE, _NO_SUCH_DATE)
    officer.go_to("drill")
    officer.page.get_by_role("radio", name=story.drill).check()
    officer.choose("app-drill.run")
    officer.sees("app-drill.finished-with-failures")
    officer.snap("app-drill", height=560)


def overview(officer: Officer) -> None:
    """The example with one slip in it, to show a remark beside the plan."""
    retype(_create_example(officer), "15/09/2026 08:00", "15/09/2026 23:00")
    expect(officer.page.locator("[data-code='plan.period-too-long']")).to_be_visible()
    officer.snap("app")


def _create_example(officer: Officer) -> Path:
    name = STORIES[officer.lang].example
    officer.field("app-start.name").fill(name)
    officer.page.locator("[name=edition]").select_option(STORIES[officer.lang].edition)
    officer.field("app-start.example").check()
    officer.choose("app-start.create")
    officer.sees_plan(name)
    return officer.folder / f"{name}.xlsx"


def _open_example(officer: Officer) -> Path:
    name = f"{STORIES[officer.lang].example}.xlsx"
    officer.go_to("start")
    officer.page.get_by_role("link", name=name).click()
    officer.sees_plan(name)
    return officer.folder / name


def _give_key(officer: Officer, name: str) -> None:
    """An A1 in Brazil, and elsewhere an e.firma."""
    holder = pki.issue(name, pki.root(STORIES[officer.lang].authority))
    if officer.lang == "pt":
        officer.field("app.key").set_input_files(_named(holder.pfx(officer.elsewhere), name))
    else:
        officer.field("app.key").set_input_files(_named(holder.key_file(officer.elsewhere), name))
        officer.field("app.certificate").set_input_files(_named(holder.cer(officer.elsewhere), name))
    officer.field("app.password").fill(pki.PASSWORD)


def _named(path: Path, stem: str) -> Path:
    return path.replace(path.with_stem(stem))

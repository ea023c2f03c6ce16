"""Which form a blank is taken for, and which of its pages are that form."""

from dataclasses import dataclass

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.name import pages as triage
from sci_forms.adopting.name.forms import closest_edition, headlines, recognise, title_fit
from sci_forms.adopting.name.known_forms import every_form, known_forms, known_numbers
from sci_forms.adopting.opening import Blank, report_other_forms
from sci_forms.adopting.see.field_names import named_pages
from sci_forms.adopting.see.layout import Layout, see
from sci_forms.adopting.see.page import Page
from sci_forms.base.findings import Findings, failure
from sci_forms.base.text import fold
from sci_forms.model.schema import Schema
from sci_forms.vocabulary.matcher import CERTAIN


@dataclass(frozen=True)
class Like:
    """What the user says that the blank is."""

    number: str = ""
    name: str = ""  # such as `ofda/201`, if they named the edition too


@dataclass
class Choice:
    layout: Layout
    name: str | None  # of the built-in form
    number: str  # as the blank prints it, or as the user gave it


def own_numbers(schema: Schema) -> set[str]:
    """The forms that the edition's own fields and lists are for, and that are not built in."""
    return {
        field.form.lower() for field in schema.fields.values() if field.own and field.form
    } - known_numbers()


def parse_like(like: str | None, schema: Schema) -> Like:
    if like is None:
        return Like()
    words = fold(like).replace("sci", "").split()
    if name := next((name for name in every_form() if fold(name).split() == words), None):
        return Like(name.partition("/")[2], name)
    numbers = (number for number in known_numbers() | own_numbers(schema) if fold(number).split() == words)
    if number := next(numbers, None):
        return Like(number)
    raise failure("adopt.no-such-form", like=like, known=", ".join(known_forms()))


def choose(blank: Blank, like: Like, schema: Schema, findings: Findings) -> Choice:
    if not blank.is_legible:
        layout = see(named_pages(blank.fields, blank.pages))
        return Choice(layout, _as_told(layout, like), like.number)
    pages = [page for page in blank.pages if triage.is_form(page)]
    if not pages and like.number:
        raise failure("adopt.only-instructions", blank.place)
    chapters = _chapters(pages)
    number = _wanted_chapter(list(chapters), like, schema)
    layout = see(chapters.get(number, []))
    is_settled = number in own_numbers(schema) or (like.name and number == like.number)
    found = recognise(layout, number, schema) if layout.pages and not is_settled else None
    if like.number not in ("", number):  # no page bears the number that the user gave
        if found and not found.endswith(f"/{like.number}"):
            raise failure("adopt.other-form", blank.place, found=found, number=like.number)
        return Choice(see(pages), _as_told(layout, like), like.number)
    report_other_forms(chapters, number, blank.place, findings)
    choice = Choice(layout, like.name or found, number)
    if not choice.name and number in known_numbers():
        namesake = closest_edition(layout, number)
        title = known_forms()[namesake].title
        findings.add("adopt.same-number", blank.place, number=number, title=title, like=namesake)
    return choice


def _as_told(layout: Layout, like: Like) -> str | None:
    """The built-in form that the user named, in the closest edition if they named none."""
    return like.name or (closest_edition(layout, like.number) if like.number in known_numbers() else None)


def _wanted_chapter(numbers: list[str], like: Like, schema: Schema) -> str:
    """The one that the user named, or else the first that is known, or else the first."""
    known = [number for number in numbers if number in known_numbers() | own_numbers(schema)]
    return like.number if like.number in numbers else next(iter(known or numbers), "")


def _chapters(pages: list[Page]) -> dict[str, list[Page]]:
    """Each form's pages. A cover is kept only before a single form, whose first page it may be."""
    numbers = {page.number: triage.printed_number(page) for page in pages}
    if not any(numbers.values()) and len(pages) > 1:
        numbers = _by_title(pages)
    chapters = triage.chapters_of(numbers)
    cover = chapters.pop("", []) if len(chapters) > 1 else []
    joining = cover if len(chapters) == 1 else []
    return {
        form: [page for page in pages if page.number in (*joining, *own)] for form, own in chapters.items()
    }


def _by_title(pages: list[Page]) -> dict[int, str]:
    """In a booklet that prints no numbers, each form starts at its title."""
    numbers = {}
    for page in pages:
        largest = headlines(page)[:1]
        is_titled = largest and largest[0].size > th.TITLE_SIZE * page.usual_size
        fitting = (
            m.form.lower() for m in known_forms().values() if is_titled and title_fit(largest, m) >= CERTAIN
        )
        numbers[page.number] = next(fitting, "")
    return numbers if len(set(numbers.values()) - {""}) > 1 else dict.fromkeys(numbers, "")

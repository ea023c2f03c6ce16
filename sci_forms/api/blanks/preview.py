"""A blank filled with the example incident, by the steps that `fill` takes."""

from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple, cast

from sci_forms.api.pages import PDFIUM, pages_of
from sci_forms.base.findings import Findings
from sci_forms.base.messages import say
from sci_forms.base.resources import SPREADSHEETS
from sci_forms.binding.forms import bind_forms
from sci_forms.linking import link_names
from sci_forms.mapping import spec
from sci_forms.mapping.edition import Edition
from sci_forms.mapping.form import load_form
from sci_forms.model.incident import Incident
from sci_forms.model.schema import Schema
from sci_forms.reading.sources import read_incident
from sci_forms.selection.content import Content, Filled, Rows
from sci_forms.selection.forms import mapping_of
from sci_forms.selection.instances import instances
from sci_forms.selection.scope import Scope
from sci_forms.selection.select import select
from sci_forms.writing.document import write_pdf
from sci_forms.writing.fonts import load_fonts

_SAMPLE_ROWS = 2


class Printed(NamedTuple):
    """One page of the preview."""

    role: (
        str  # `blank` for the first print of a page of the blank, `copy`, or `sheet` for a continuation sheet
    )
    number: int  # of the blank's page
    size: tuple[float, float]
    frame: spec.Box  # where the blank lies on it, which is smaller if a safety box took the foot
    look: str


class Preview(NamedTuple):
    pdf: bytes
    pages: list[Printed]


def preview_of(edition: Edition, number: str) -> Preview:
    """Of the first form that the example has, where it has several."""
    form, fonts, findings = load_form(mapping_of(edition, number)), load_fonts(), Findings()
    with PDFIUM:
        scope = Scope.of(_example(edition.schema, edition.language[:2]), edition, None)
        filled = select(form, next(iter(instances(form.mapping, scope)), scope), findings)
        book = bind_forms([_with_samples(filled)], fonts.metrics, findings)
        pdf = write_pdf(book, fonts)
    pages: list[Printed] = []
    for page, info in zip(book.pages, pages_of(pdf), strict=True):
        is_again = any(earlier.number == page.blank_page for earlier in pages)
        role = "sheet" if not page.blank_page else "copy" if is_again else "blank"
        frame = page.blank_box or spec.Box(0, 0, *page.size)
        pages.append(Printed(role, page.blank_page, page.size, frame, info.look))
    return Preview(pdf, pages)


@lru_cache(maxsize=2)
def _example(schema: Schema, lang: str) -> Incident:
    path = SPREADSHEETS / ("drill-pt.yaml" if lang == "pt" else "drill-es.yaml")
    incident = read_incident(path, Findings(), None, lambda _named: schema)
    link_names(incident, schema, Findings())
    return incident


def _with_samples(filled: Filled) -> Filled:
    """The example has nothing for an agency's own fields, and an empty box would look like a fault."""
    sample, sheets, seen = say("app-blanks.sample", filled.language), [], set()
    for sheet in filled.sheets:
        blocks = [(block, _or_sample(block, content, sample)) for block, content in sheet.blocks]
        sheets.append(sheet if sheet.page in seen else sheet._replace(blocks=blocks))
        seen.add(sheet.page)
    return replace(filled, sheets=sheets)


def _or_sample(block: spec.Block, content: Content, sample: str) -> Content:
    if not block.box or block.slot:
        return content
    if isinstance(block, spec.Text):
        return content or sample
    if not isinstance(block, spec.Table):
        return content
    rows = cast("Rows", content) or [("",) * len(block.columns)] * _SAMPLE_ROWS
    is_empty = [
        column.kind == "text" and column.x is not None and not any(row[index] for row in rows)
        for index, column in enumerate(block.columns)
    ]
    return [
        tuple(sample if empty else cell for cell, empty in zip(row, is_empty, strict=True)) for row in rows
    ]

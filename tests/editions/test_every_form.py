"""Every built-in form, read back from its PDF with other engines."""

import io
import re
from functools import cache

import pdfplumber
import pytest

import sci_forms
from sci_forms.base.findings import Findings
from sci_forms.binding.job import open_job
from sci_forms.layout.marks import RED
from sci_forms.layout.paginate import lay_out
from sci_forms.mapping import spec
from sci_forms.mapping.edition import load_edition
from sci_forms.mapping.form import load_form
from sci_forms.model.record import typed_values
from sci_forms.selection.coverage import is_printed, printed_by
from sci_forms.selection.select import select_all
from tests.support.drills import drill, overfull
from tests.support.layouts import letters, overlaps
from tests.support.pdfs import assert_pdfa, page_texts

OWN = [form for form in sci_forms.forms() if form.supplied_by == form.edition]
every_form = pytest.mark.parametrize("info", OWN, ids=lambda form: f"{form.edition}-{form.form}")
SPANISH = re.compile(
    r"[ñ¿¡]|ción\b|\b(y|del|el|la|los|las|en|con|nombre|fecha y|jefe|firma|unidad|rama|periodo|lugar"
    r"|hoja|viene|continúa|seguridad|formulario|borrador|sí|otros?|contenido|desde|hasta|comunicaciones"
    r"|enlace)\b",
    re.IGNORECASE,
)


def form_of(info):
    return load_form(load_edition(info.edition).mapping(info.form))


@cache
def job_for(edition, language, large):
    return open_job(overfull(language) if large else drill(language), Findings(), edition=edition)


def words_of(records):
    return {word for record in records for _, value, _ in typed_values(record) for word in str(value).split()}


def boxes_of(block):
    if isinstance(block, spec.Choice):
        return [option.box for option in block.options]
    return [block.box, block.note_box] if getattr(block, "note_box", None) else [block.box]


def within(char, box):
    x, y = (char["x0"] + char["x1"]) / 2, (char["top"] + char["bottom"]) / 2
    return box.x <= x <= box.right and box.y <= y <= box.bottom


def touches(char, box):
    return (
        char["x0"] < box.right and box.x < char["x1"] and char["top"] < box.bottom and box.y < char["bottom"]
    )


def test_the_editions_have_their_forms():
    own = {
        edition: " ".join(f.form for f in OWN if f.edition == edition) for edition in {f.edition for f in OWN}
    }
    every = "201 202 203 204 205 205a 206 207 208 209 211 213 214 215 215a 220 221 222"
    assert own == {
        "ofda": every,
        "ofda-pt": every,
        "mx": "201 202 204 205 206 207 211 214 221",
        "mx-forestal": "202 204",
        "br": "201 202 203 204 205 206 214 organograma",
    }
    assert len(sci_forms.forms()) == 91


@every_form
def test_the_blank_has_every_label_and_none_is_in_a_box(info):
    form = form_of(info)
    texts = page_texts(form.blank)
    with pdfplumber.open(io.BytesIO(form.blank)) as blank:
        for block in form.mapping.blocks:
            text = texts[block.page - 1]
            for part in (block, *getattr(block, "columns", ()), *getattr(block, "options", ())):
                assert part.label in text
                assert getattr(part, "group", "") in text
                assert not getattr(part, "block", "") or re.search(rf"(?<!\d){part.block}\. ", text)
            chars = [char for char in blank.pages[block.page - 1].chars if char["text"] != " "]
            for box in boxes_of(block):
                assert not [char["text"] for char in chars if touches(char, box.inset(1, 0.5))], block.label


@every_form
def test_the_example_fills_every_block_and_each_value_lands_in_its_box(info):
    form, job = form_of(info), job_for(info.edition, info.language, False)
    filled = select_all(form, job.scope(), Findings())[0]
    pages = lay_out(filled, job.fonts.metrics)
    document = sci_forms.fill(drill(info.language), form=info.form, edition=info.edition)
    assert_pdfa(document)
    contents = [pair for sheet in filled.sheets for pair in sheet.blocks]
    with_content = {block.block for block, content in contents if content or type(content) is int}
    assert with_content >= {block.block for block in form.mapping.blocks} - {""}
    with pdfplumber.open(io.BytesIO(document.pdf)) as pdf:
        stamped = [
            [c for c in page.chars if not c["fontname"].startswith("AAAAAA")]
            for page in pdf.pages[: len(pages)]
        ]

    def text_in(block, box, copies=1):
        own = [chars for page, chars in zip(pages, stamped, strict=True) if page.blank_page == block.page]
        return letters("".join(c["text"] for chars in own[:copies] for c in chars if within(c, box)))

    # The safety panel lies over a table's last rows.
    panel = min((mark.box.y for mark in pages[0].marks if getattr(mark, "stroke", None) == RED), default=999)
    tables = {}
    for block, content in contents:
        if isinstance(block, spec.Text):
            assert text_in(block, block.box) == letters(content or ""), block.label
        elif isinstance(block, spec.Tick):
            assert text_in(block, block.box) == ("X" if content else ""), block.label
        elif isinstance(block, spec.Choice):
            assert [text_in(block, option.box) for option in block.options].index("X") == content
            assert "".join(text_in(block, option.box) for option in block.options) == "X"
        elif isinstance(block, spec.Signature):
            assert all(letters(s.name) in text_in(block, block.box) for s in content or () if s.caption)
        elif isinstance(block, spec.Table):
            for index, column in enumerate(block.columns):
                wanted = letters("".join(row[index] for row in content or ()))
                found = tables.setdefault((block.value, block.slot, index, wanted), [])
                body = block.box._replace(x=column.x, width=column.width)
                found.append(text_in(block, body._replace(height=min(body.bottom, panel) - body.y), copies=9))
    for (*_, wanted), found in tables.items():
        assert "".join(found) == wanted


@every_form
def test_ten_times_the_data_loses_nothing(info):
    form, job = form_of(info), job_for(info.edition, info.language, True)
    document = sci_forms.fill(overfull(info.language), form=info.form, edition=info.edition)
    assert_pdfa(document)
    text = " ".join(page_texts(document))
    printed = printed_by(form.mapping, job.edition.schema)
    wanted = {
        word
        for path, value, _ in typed_values(job.incident)
        if isinstance(value, str) and is_printed(job.edition.schema[path], printed)
        for word in re.findall(r"\bw\d+\b", value)
    }
    if info.form == "203":
        wanted |= {post.name.split()[-1] for post in job.scope().organization.posts}
    if info.form == "222":  # the area command's own name stands in for the incident's
        wanted -= set(job.incident.incident.name.split())
    if info.form == "209":  # its own end state stands in for the period's objectives
        wanted -= words_of(job.scope().period.objectives)
    if info.form == "204":  # the added words make those hazards another unit's
        wanted -= words_of(job.scope().period.get("safety_analysis").get("hazards"))
    assert len(wanted) > 30
    assert not wanted - set(re.findall(r"\bw\d+\b", text))
    for filled in select_all(form, job.scope(), Findings()):
        assert not [
            pair for page in lay_out(filled, job.fonts.metrics) for pair in overlaps(page, job.fonts.metrics)
        ]
    if info.language == "pt-BR":
        assert not SPANISH.findall(text)


@every_form
def test_an_empty_incident_prints_the_blank_with_page_numbers_alone(info):
    document = sci_forms.fill({"format": 1}, form=info.form, edition=info.edition)
    blank = page_texts(form_of(info).blank)
    numbered = [f"{text} Página {n} de {len(blank)}" for n, text in enumerate(blank, 1)]
    assert [sorted(text.split()) for text in page_texts(document)] == [
        sorted(text.split()) for text in numbered
    ]
    assert not document.findings


def test_the_spanish_detector_finds_spanish_on_every_spanish_blank():
    assert all(
        SPANISH.search(" ".join(page_texts(form_of(info).blank))) for info in OWN if info.language == "es"
    )


@pytest.mark.parametrize("edition", ["ofda-pt", "br"])
def test_a_portuguese_draft_pai_has_no_spanish(edition):
    data = drill("pt")
    del data["periods"][-1]["approved_by"]
    texts = page_texts(sci_forms.pai(data, edition=edition))
    assert all("RASCUNHO" in text for text in texts)
    assert not SPANISH.findall(" ".join(texts))

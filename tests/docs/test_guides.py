"""The officers' guides say what the screens, the findings and the template say today."""

import re
from pathlib import Path

import openpyxl
import pytest

import sci_forms
from drafting.screenshots.excel import least_to_type, type_in, without_block_number
from portable.start import FOLDER_NAME
from sci_forms.app.screens.guide import DOCS, GUIDES
from sci_forms.base.messages import CATALOGUES, catalogue, say

EDITIONS = {"es": ("ofda", "mx", "mx-forestal"), "pt": ("br", "ofda-pt")}
BOLD = re.compile(r"\*\*([^*]+)\*\*")
ITALIC = re.compile(r"(?<!\*)\*([^*]+)\*(?!\*)")
QUOTED = re.compile(r"[«“]([^»”]+)[»”]")
# What the screens show from other catalogues than their own.
BORROWED = ("cli.error", "cli.warning", "cli.note", "report.title")
each_guide = pytest.mark.parametrize("lang", EDITIONS)


def guide(lang):
    return (DOCS / GUIDES[lang]).read_text("utf-8")


def marked(pattern, text):
    found = {" ".join(words.split()) for words in pattern.findall(text)}
    assert found
    return found


def entries(topics):
    return [entry for path in CATALOGUES.glob(f"{topics}.yaml") for entry in catalogue(path.stem).values()]


@each_guide
def test_what_is_bold_is_on_a_screen(lang):
    on_screen = {entry[lang] for entry in entries("app*") if "severity" not in entry}
    on_screen |= {say(key, lang) for key in BORROWED}
    named = {re.sub(r"\d+", "{number}", words) for words in marked(BOLD, guide(lang))}
    assert named - on_screen == set()


@each_guide
def test_what_is_quoted_is_in_a_finding(lang):
    causes = "\n".join(entry[lang][0] for entry in entries("*") if "severity" in entry)
    assert {words for words in marked(QUOTED, guide(lang)) if words not in causes} == set()


@each_guide
def test_what_is_italic_is_in_the_template(lang, tmp_path):
    edition = EDITIONS[lang][0]
    forms = [each.form for each in sci_forms.forms(edition)]
    book = openpyxl.load_workbook(
        sci_forms.new(tmp_path / "a.xlsx", edition=edition, forms=[*forms, "report"]).path
    )
    in_excel = {without_block_number(value) for sheet in book for row in sheet.values for value in row}
    assert marked(ITALIC, BOLD.sub("", guide(lang))) - in_excel - set(book.sheetnames) == set()


@pytest.mark.parametrize(
    ("lang", "edition"), [(lang, e) for lang, editions in EDITIONS.items() for e in editions]
)
def test_the_least_to_type_makes_a_plan_without_a_remark(lang, edition, tmp_path):
    workbook = sci_forms.new(tmp_path / "a.xlsx", edition=edition).path
    assert sci_forms.pai(workbook).draft
    type_in(workbook, least_to_type(lang))
    plan = sci_forms.pai(workbook)
    assert not plan.draft and [finding.code for finding in plan.findings] == []


def test_the_two_guides_have_the_same_tasks_and_pictures():
    outlines = [
        re.findall(r"^#+ |images/[\w-]+(?=-\w\w\.png)", guide(lang), re.MULTILINE) for lang in EDITIONS
    ]
    assert outlines[0] == outlines[1]


@each_guide
def test_the_portable_zips_first_steps_name_what_is_there(lang):
    files = Path(__file__).resolve().parents[2] / "portable" / "files"
    (opener,) = (path.stem for path in files.glob("* *.cmd"))
    first_steps = (files / "LEEME.txt").read_text("utf-8")
    assert f'"{say("app-guide.title", lang)}"' in first_steps
    for name in (opener, FOLDER_NAME):
        assert f'"{name}"' in first_steps and f"`{name}`" in guide(lang)

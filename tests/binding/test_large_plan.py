"""A plan at the size of a real incident: signatures, paper, and pages that say what they are."""

import os
import re
import subprocess
import sys
from functools import cache
from itertools import combinations

import pytest
import yaml
from reportlab.pdfgen.canvas import Canvas

import sci_forms
from sci_forms.base.findings import NOWHERE, Findings
from sci_forms.binding.job import open_job
from sci_forms.binding.pai import bind_pai
from sci_forms.layout.marks import Rule, Words
from sci_forms.signing.record import read_record
from tests.support.charts import meet
from tests.support.drills import COMMANDERS, drill, large, overfull
from tests.support.incidents import small
from tests.support.layouts import extent, overlaps
from tests.support.pdfs import assert_pdfa, page_texts, text_in

EDITIONS = ["ofda", "mx", "mx-forestal", "ofda-pt", "br"]
SIGNED_BY_COMMAND = [
    ("ofda", 201),
    ("ofda", 202),
    ("mx", 202),
    ("mx-forestal", 202),
    ("mx-forestal", 204),
    ("br", 201),
    ("br", 202),
]


@cache
def plan_texts(edition):
    return page_texts(sci_forms.pai(large(), edition=edition))


def assert_room_for_each(document, count):
    blocks = [block for block in read_record(document.pdf, NOWHERE).blocks if block.name in COMMANDERS]
    assert len(blocks) == count
    for block in blocks:
        assert block.box.width >= 80 and block.box.height >= 20
        assert text_in(document, block.page, block.box.inset(2, 2)) == ""
        under = block.box._replace(y=block.box.bottom - 2, height=24)
        assert text_in(document, block.page, under).startswith(block.name)
    assert not any(meet(a.box.inset(2, 1), b.box.inset(2, 1)) for a, b in combinations(blocks, 2))


@pytest.mark.parametrize("count", [2, 3, 5])
@pytest.mark.parametrize(("edition", "form"), SIGNED_BY_COMMAND)
def test_each_commander_has_room_to_sign_over_their_name_with_no_further_page(edition, form, count):
    alone, unified = (sci_forms.fill(large(n, 7, (1,)), form=form, edition=edition) for n in (1, count))
    assert unified.pages == alone.pages
    assert_room_for_each(unified, count)


@pytest.mark.parametrize("has_box", [True, False])
def test_commanders_sign_at_the_foot_of_an_agencys_blank_that_has_one_line_for_them(has_box, tmp_path):
    canvas = Canvas(str(tmp_path / "blank.pdf"), (612, 792))
    canvas.rect(30, 30, 552, 732)
    canvas.save()
    ink = {"kind": "signature", "role": "approved", "value": "period.approved_by", "caption": []}
    names = {"value": "period.approved_by.name", "join": "; ", "box": [40, 740, 200, 14]}
    blocks = [names, ink | {"box": [300, 740, 200, 14]} if has_box else ink]
    (tmp_path / "form.yaml").write_text(
        yaml.safe_dump({"blank": "blank.pdf", "each": "period", "blocks": blocks})
    )
    document = sci_forms.fill(large(5), mapping=tmp_path / "form.yaml")
    assert document.pages == 1
    assert_room_for_each(document, 5)
    assert_pdfa(document)


@pytest.mark.parametrize("edition", ["ofda", "br"])
def test_the_cover_and_the_203_name_the_unified_command_and_each_agency(edition):
    texts = plan_texts(edition)
    for text in (texts[0], next(text for text in texts[1:] if "Representantes" in text)):
        assert "Comando Unificado" in text
        assert all(f"{name} · {agency}" in text for name, agency in list(COMMANDERS.items())[:3])
    assert "Comando Unificado" not in " ".join(page_texts(sci_forms.pai(small(), edition=edition)))


def test_the_cover_has_room_for_five_commanders():
    assert_room_for_each(sci_forms.pai(large(5, 1, (1,))), 5)


@pytest.mark.parametrize("edition", EDITIONS)
def test_no_form_of_a_large_plan_takes_a_further_page_but_for_the_chart(edition):
    grown = [text for text in plan_texts(edition) if re.search(r"contin[uú]a (en|na)|de continua", text)]
    assert grown == []


@pytest.mark.parametrize("edition", EDITIONS)
def test_no_form_of_the_example_takes_a_further_page(edition):
    for info in sci_forms.forms(edition):
        filled, empty = (
            sci_forms.fill(data, form=info.form, edition=edition)
            for data in (drill(info.language), {"format": 1})
        )
        assert re.findall(r"Página 1 de (\d+)", " ".join(page_texts(filled)))[0] == str(empty.pages), (
            info.form
        )


@pytest.mark.parametrize("edition", ["ofda", "br"])
def test_hospitals_take_the_room_of_the_empty_tables_and_ticks_repeat_on_a_copy(edition):
    def printed(count):
        data = small()
        hospitals = [{"name": f"H{n}h", "responsible": "Dra. Paz", "contact": "555"} for n in range(count)]
        data["periods"][0]["medical"] = {"hospitals": hospitals, "air_rescue": "sí"}
        return page_texts(sci_forms.fill(data, form=206, edition=edition))

    (page,) = printed(16)
    assert len(re.findall(r"H\d+h", page)) == 16
    pages = printed(40)
    assert len(pages) == 2 and len(re.findall(r"H\d+h", " ".join(pages))) == 40
    assert [text.split().count("X") for text in pages] == [int(edition == "br")] * 2


@pytest.mark.parametrize("edition", EDITIONS)
def test_nothing_touches_and_no_rule_runs_through_a_word_on_a_stretched_page(edition):
    job = open_job(large(5), Findings(), edition=edition)
    pages = bind_pai(job.scope(), job.fonts.metrics, Findings()).pages
    assert any(page.is_redrawn for page in pages)
    for page in pages:
        assert not overlaps(page, job.fonts.metrics)
        # The blank's own pale rules are hidden where a table is ruled anew, so only the last count.
        rules = [mark for mark in visible(page.marks) if isinstance(mark, Rule) and mark.y1 == mark.y2]
        for words in (mark for mark in page.marks if isinstance(mark, Words)):
            left, top, right, bottom = extent(words, job.fonts.metrics)
            crossing = [r for r in rules if top + 1 < r.y1 < bottom - 1 and r.x1 < right and left < r.x2]
            assert not crossing, words


def visible(marks):
    shown = []
    for mark in marks:
        if getattr(mark, "fill", None) == (1, 1, 1):
            box = mark.box
            shown = [
                m
                for m in shown
                if not (isinstance(m, Rule) and box.y < m.y1 < box.bottom and box.x - 1 < m.x1 < box.right)
            ]
        shown.append(mark)
    return shown


@pytest.mark.parametrize("edition", EDITIONS)
def test_every_page_of_a_plan_names_its_incident_period_and_unit(edition, picture):
    data = large(crews=40, divisions=(2,))
    data["periods"][0] |= {"map": picture, "weather": "lluvia " * 3000}
    for text in page_texts(sci_forms.pai(data, edition=edition)):
        assert "Inundación Ficticia" in text and re.search(r"Per[ií]odo operacional 3", text)
        if "SCI-204 " in text and (crew := re.search(r"\bC(.)-\d\d", text)):
            assert f"operacional 3 · División {crew[1]}" in text


def test_every_page_of_a_221_names_its_unit():
    data = small() | {"demobilizations": [{"unit": "Brigada Sur", "period": 1}]}
    first, *later = page_texts(sci_forms.fill(data, form=221))
    assert first.count("Brigada Sur") == 1
    assert ["Simulacro Cerro Ñandú · Periodo operacional 1 · Brigada Sur" in text for text in later] == [
        True
    ] * 3


@pytest.mark.parametrize("edition", ["ofda", "br"])
def test_a_reference_in_a_plan_is_to_the_plans_page_and_that_page_refers_back(edition):
    texts = page_texts(sci_forms.pai(overfull("es", times=6), edition=edition))
    checked = 0
    for number, text in enumerate(texts, 1):
        for target, suffix in re.findall(r"(?:en la|na|Ver) pág\. (\d+)( d[eo]l? PAI)?", text):
            assert suffix
            back = [int(n) for n in re.findall(r"(?:de la|da) pág\. (\d+)", texts[int(target) - 1])]
            is_sheet = "de continua" in texts[int(target) - 1]  # it names the first of the page's copies
            assert number in back or (is_sheet and back and min(back) <= number < int(target))
            checked += 1
    assert checked > 5


def test_the_br_plan_has_a_chart_that_is_not_called_207():
    texts = plan_texts("br")
    assert "Organograma do Incidente" in texts[0] and "207" not in " ".join(texts)
    assert "Organograma do Incidente" in texts[3] and "Director 1" in texts[3]


def test_equal_input_gives_equal_bytes_in_two_processes_with_different_hash_seeds(tmp_path):
    data = large(5)
    data["incident"]["location"] = "Ωμέγα, Привет, g̃"
    (tmp_path / "incident.yaml").write_text(yaml.safe_dump(data))
    script = (
        "import sys, sci_forms\n"
        "for edition in ('ofda', 'br'):\n"
        "    sys.stdout.buffer.write(sci_forms.pai(sys.argv[1], edition=edition).pdf)"
    )
    first, second = (
        subprocess.run(
            [sys.executable, "-c", script, tmp_path / "incident.yaml"],
            env=os.environ | {"PYTHONHASHSEED": seed, "SOURCE_DATE_EPOCH": "1790000000"},
            capture_output=True,
            check=True,
        ).stdout
        for seed in ("1", "2")
    )
    assert first.count(b"%PDF-") == 2
    assert first == second

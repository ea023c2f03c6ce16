"""The report as a PDF, a command and a set of sheets."""

import io
import re
import subprocess
import sys
from itertools import combinations

import openpyxl
import pdfplumber
import pikepdf
import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

import sci_forms
from sci_forms.mapping.edition import built_in
from tests.support.drills import drill, overfull
from tests.support.incidents import codes
from tests.support.pdfs import assert_pdfa, page_texts
from tests.support.reports import finished, night, section, text_of

SHEETS = ["Informe final", "Lecciones", "Acciones correctivas"]


def leaves(data):
    if isinstance(data, str):
        return data.splitlines()
    return [leaf for inner in (data.values() if isinstance(data, dict) else data) for leaf in leaves(inner)]


def assert_tidy(report):
    """On the report's own pages, no word leaves the margins or touches another."""
    with pdfplumber.open(io.BytesIO(report.pdf)) as pdf:
        for page, text in zip(pdf.pages, page_texts(report), strict=True):
            if "Anexo · pág." in text:
                break
            words = page.extract_words(use_text_flow=True, x_tolerance=1)
            assert all(w["x0"] >= 30 and w["x1"] <= page.width - 30 for w in words), page
            assert all(w["bottom"] <= page.height - 44 or w["top"] > page.height - 28 for w in words), page
            for a, b in combinations(words, 2):
                across = min(a["x1"], b["x1"]) - max(a["x0"], b["x0"])
                assert across < 0.5 or min(a["bottom"], b["bottom"]) - max(a["top"], b["top"]) < 1, (a, b)


@pytest.mark.parametrize("edition", built_in())
def test_the_example_of_each_edition_is_whole(edition, tmp_path):
    source = sci_forms.new(tmp_path / "drill.xlsx", edition=edition, example=True).path
    assert [f for f in sci_forms.check(source) if "final_report" in f.cause()] == []
    report = sci_forms.report(source)
    assert report.findings == () and not report.draft
    assert_pdfa(report)
    assert_tidy(report)
    language = sci_forms.forms(edition)[0].language
    typed, text = drill(language)["final_report"], text_of(report)
    wanted = leaves([typed[name] for name in ("summary", "conclusions", "lessons", "corrective_actions")])
    wanted += [each["objective"] for period in drill(language)["periods"] for each in period["objectives"]]
    assert [value for value in wanted if value not in text] == []
    assert ("Informe Final" if language == "es" else "Relatório Final") in text
    assert "Paciente" not in text


def test_the_contents_and_bookmarks_lead_to_their_pages_and_the_201_is_attached():
    report = sci_forms.report(drill("es"))
    pages = page_texts(report)
    with pikepdf.open(io.BytesIO(report.pdf)) as pdf, pdf.open_outline() as outline:
        marks = [(item.title, pikepdf.Page(item.destination[0]).index) for item in outline.root][2:]
        links = [pikepdf.Page(link.Dest[0]).index for link in pdf.pages[0].Annots]
    assert links == [index for _, index in marks] and len(marks) == 13
    assert all(f"{title} {index + 1} " in pages[0] for title, index in marks)
    assert all(title in pages[index] for title, index in marks[:-1])
    annex = [re.sub(r" Anexo · pág\. \d+ / \d+", "", page) for page in pages[links[-1] :]]
    assert annex == page_texts(sci_forms.fill(drill("es"), form=201, period=1))
    assert all(f"pág. {number} / {len(pages)}" in page for number, page in enumerate(pages, 1))


def test_nothing_is_cut_off_an_overfull_report():
    data = overfull("es", times=4)
    data["final_report"]["lessons"][0]["lesson"] = " ".join(f"w{900000 + n}" for n in range(1500))
    data["organization"] += [{"position": "CI", "name": f"Comandante w{800000 + n}"} for n in range(14)]
    report = sci_forms.report(data)
    logs = [log["entries"] for log in data["periods"][0]["activity_logs"]]
    typed = " ".join(leaves([data["final_report"], data["briefing"]["actions"], logs]))
    assert set(re.findall(r"w\d+", typed)) - set(re.findall(r"w\d+", text_of(report))) == set()
    assert text_of(report).count("Aprobado por Comandante w") == 14
    assert_tidy(report)


def test_an_empty_incident_says_why_each_figure_is_missing(tmp_path):
    report = sci_forms.report(sci_forms.new(tmp_path / "empty.xlsx").path)
    assert_pdfa(report)
    assert all("porque" in section(report, number) for number in (1, 5, 6, 7, 8))
    assert {"report.no-conclusions", "report.not-closed", "report.no-commander"} <= set(
        codes(report.findings)
    )


_TIMES = ["", "?", "00:00", "24:00", "05:00", "22:00", "23:30", "03/04/2026", "03/04/2026 22:00"]
moments = st.sampled_from(
    [*_TIMES, "03/04/2026 24:00", "06/04/2026 05:00", "05/01/1901 00:00", "31/12/2199 24:00"]
)
logs = st.lists(st.fixed_dictionaries({"at": moments, "text": st.just("Anotación")}), max_size=3)
rows = st.fixed_dictionaries(
    dict.fromkeys(("requested_at", "arrived_at", "released_at"), moments)
    | {"id": st.sampled_from(["B-1", "B-2"]), "people": st.sampled_from(["0", "4", "?"])}
)
periods = st.fixed_dictionaries({"start": moments, "end": moments, "entries": logs})


@given(moments, moments, logs, st.lists(rows, max_size=4), st.lists(periods, max_size=3))
def test_any_times_give_a_report_with_every_entry(started, closed, actions, resources, spans):
    data = night(*resources, closed=closed, briefing={"actions": actions})
    data["incident"]["started"] = started
    data["periods"] = [
        {"start": p["start"], "end": p["end"], "activity_logs": [{"unit": "A", "entries": p["entries"]}]}
        for p in spans
    ]
    report = sci_forms.report(data)
    assert section(report, 4).count("Anotación") == len(actions) + sum(len(p["entries"]) for p in spans)
    assert "1900" not in text_of(report) and not re.search(r" -\d", section(report, 5))


def test_the_charts_are_vector_marks_whose_lengths_are_the_figures():
    rows = [
        {"id": f"B-{n}", "requested_at": "22:00", "arrived_at": at} for n, at in enumerate(("22:30", "00:00"))
    ]
    with pdfplumber.open(io.BytesIO(sci_forms.report(night(*rows)).pdf)) as pdf:
        assert not any(page.images for page in pdf.pages)
        shapes = [shape for page in pdf.pages[1:] for shape in page.rects]
    long, short = (shape for shape in shapes if round(shape["height"]) == 10)
    assert (
        long["width"] == pytest.approx(4 * short["width"], abs=0.1) and max(long["non_stroking_color"]) < 0.4
    )
    one, two = (shape for shape in shapes if shape["height"] > 30)
    assert two["height"] == pytest.approx(2 * one["height"], abs=0.1)
    assert two["width"] == pytest.approx(4 * one["width"], abs=0.1)  # six hours, and one and a half


def test_equal_input_gives_equal_bytes_in_another_process(tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1790000000")
    monkeypatch.setenv("PYTHONHASHSEED", "7")
    source = sci_forms.new(tmp_path / "drill.yaml", example=True).path
    subprocess.run([sys.executable, "-m", "sci_forms", "report", source], check=True)
    assert (tmp_path / "drill-report.pdf").read_bytes() == sci_forms.report(source).pdf


def test_the_command_protects_its_input_and_stops_when_strict(run, tmp_path):
    source = tmp_path / "night.yaml"
    source.write_text(yaml.safe_dump(night()), "utf-8")
    assert run("report", source, "-o", source).exit_code == 1
    strict = run("report", source, "-o", tmp_path / "out.pdf", "--strict")
    assert strict.exit_code == 1 and "report.no-conclusions" in strict.output
    assert not (tmp_path / "out.pdf").exists()
    assert (
        run("report", source, "-o", tmp_path / "out.pdf").exit_code == 0 and (tmp_path / "out.pdf").exists()
    )


def test_what_a_plan_lacks_is_not_told_but_a_corrective_action_without_a_term_is():
    data = finished()
    del data["periods"][0]["channels"]
    data["final_report"]["corrective_actions"] = [{"action": "Comprar radios", "responsible": "Luis Ensayo"}]
    assert "plan.missing-form" in codes(sci_forms.check(data))
    found = codes(sci_forms.report(data).findings)
    assert "report.action-incomplete" in found and "plan.missing-form" not in found


def test_other_commands_do_not_load_the_report(tmp_path):
    source = sci_forms.new(tmp_path / "drill.yaml", example=True).path
    code = "import sci_forms, sys; sci_forms.pai(sys.argv[1]); print(list(sys.modules))"
    loaded = subprocess.run([sys.executable, "-c", code, source], capture_output=True).stdout
    assert b"sci_forms.binding" in loaded and b"sci_forms.reporting" not in loaded


@pytest.mark.parametrize(
    ("forms", "has_them"), [(None, False), ("202,204", False), ("report", True), ("202, REPORT", True)]
)
def test_the_template_has_the_sheets_only_on_request(forms, has_them, tmp_path):
    names = openpyxl.load_workbook(sci_forms.new(tmp_path / "new.xlsx", forms=forms).path).sheetnames
    assert [name for name in names if name in SHEETS] == SHEETS * has_them
    text = sci_forms.new(tmp_path / "new.yaml", forms=forms).path.read_text("utf-8")
    assert ("corrective_actions:" in text) == has_them


@pytest.mark.parametrize("edition", ["ofda", "br"])
@pytest.mark.parametrize(
    "typed",
    [
        drill("es")["final_report"],
        {"approved_by": [{"name": "Ana Sol"}, {"name": "Luis Gil", "at": "05/04/2026 10:00"}]},
        {"conclusions": "Conclusiones:\n- =1+1\n- Lecciones aprendidas"},
        {"lessons": [{"lesson": "Plazo"}, {"topic": "Radio"}, {"lesson": "Igual"}]},
        {"corrective_actions": [{"action": "Comprar radios", "due": "30 días"}, {"action": "Otra"}]},
    ],
)
def test_the_sheets_survive_convert_there_and_back(typed, edition, tmp_path):
    source = {"edition": edition, "final_report": typed}
    assert sci_forms.convert(source, tmp_path / "there.xlsx").findings == ()
    assert sci_forms.convert(tmp_path / "there.xlsx", tmp_path / "back.yaml").findings == ()
    sci_forms.convert(source, tmp_path / "direct.yaml")
    assert (tmp_path / "back.yaml").read_bytes() == (tmp_path / "direct.yaml").read_bytes()
    assert leaves(typed)[0] in (tmp_path / "back.yaml").read_text("utf-8")


def test_a_second_workbook_adds_the_conclusions_to_an_incident_that_lacks_the_sheets(tmp_path):
    data = finished()
    del data["final_report"]
    sci_forms.convert(data, tmp_path / "incident.xlsx")
    book = openpyxl.load_workbook(sci_forms.new(tmp_path / "closing.xlsx", forms="report").path)
    cells = {row[0].value: row[1] for row in book["Informe final"].iter_rows()}
    cells["Conclusiones"].value, cells["Cierre del incidente"].value = "Todo bien.", "10/05/2026 19:00"
    book["Acciones correctivas"].append(["Comprar radios", "Luis Ensayo", "30 días"])
    book.save(tmp_path / "closing.xlsx")
    report = sci_forms.report([tmp_path / "incident.xlsx", tmp_path / "closing.xlsx"])
    assert "Todo bien." in section(report, 9) and "Comprar radios Luis Ensayo 30 días" in section(report, 11)


def test_an_editions_own_fields_are_printed(tmp_path):
    fields = {
        "final_report.cost": {"label": "Costo"},
        "final_report.corrective_actions.state": {"label": "Avance"},
    }
    (tmp_path / "edition.yaml").write_text(
        yaml.safe_dump({"format": 1, "based_on": "ofda", "fields": fields})
    )
    data = finished()
    data["final_report"] |= {"cost": "$ 900", "corrective_actions": [{"action": "Comprar", "state": "Hecho"}]}
    assert [f for f in sci_forms.check(data, edition=tmp_path) if "final_report" in f.cause()] == []
    report = sci_forms.report(data, edition=tmp_path)
    assert "Costo $ 900" in section(report, 1) and "Avance 1 Comprar Hecho" in section(report, 11)

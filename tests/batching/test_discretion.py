"""A batch's report and journal are shared with its output, so they hold nothing from a victim's row."""

import json

import pytest

import sci_forms
from sci_forms.batching.journal import source_key
from tests.support.incidents import SMALL
from tests.support.workbooks import workbook

VICTIM = "{name: Paciente Ficticio Uno, age: 40, triage: green}"
HEADS = ["Nombre del paciente", "Edad", "Clasificación", "Hora"]


def shared_text(folder):
    files = [path for path in folder.iterdir() if path.suffix in (".csv", ".jsonl")]
    assert files
    return "".join(path.read_text("utf-8") for path in files)


@pytest.mark.parametrize(
    ("row", "code"),
    [
        ("{name: Ana, triage: Secreto}", "value.unknown-word"),
        ("{name: Ana, at: Secreto}", "value.not-a-date"),
        ("{name: Ana, at: 31/02/2026, triage: Secreto}", "value.impossible-date"),
        ("{name: Ana, Secreto}", "yaml.value-cut"),
        ("Secreto Pérez: 40", "read.unknown-key"),
        ("{name: Secreto, age: [40}", "yaml.syntax"),
    ],
)
def test_a_victims_line_is_not_quoted(row, code, tmp_path):
    (tmp_path / "a.yaml").write_text(SMALL.read_text("utf-8").replace(VICTIM, row), "utf-8")
    for _ in range(2):  # the second report is made from the journal
        sci_forms.batch(tmp_path / "a.yaml", tmp_path / "out")
        text = shared_text(tmp_path / "out")
        assert code in text and "line 49" in text and "Secreto" not in text and "31/02" not in text


def test_other_lines_are_quoted_and_so_is_everything_on_the_screen(tmp_path, run):
    text = (
        SMALL.read_text("utf-8").replace(VICTIM, "{at: 31/02/2026}").replace("10/05/2026 06:45", "30/02/2026")
    )
    (tmp_path / "a.yaml").write_text(text, "utf-8")
    assert "31/02/2026" in run("batch", tmp_path / "a.yaml", "-o", tmp_path / "out").stderr
    assert [day in shared_text(tmp_path / "out") for day in ("30/02/2026", "31/02/2026")] == [True, False]


def test_a_victims_sheet_is_not_quoted(tmp_path):
    rows = [HEADS, ["Ana", "40", "Secreto", "Secreto"], [], [], ["Avisar a la familia de Secreto Pérez"]]
    assert sci_forms.batch(workbook(tmp_path / "a.xlsx", rows), tmp_path / "out").warned == 1
    assert "cell C2" in shared_text(tmp_path / "out") and "Secreto" not in shared_text(tmp_path / "out")


@pytest.mark.parametrize("output", ["out", "out/all.pdf"])
def test_rows_of_victims_are_not_quoted_nor_named(output, tmp_path):
    rows = [HEADS, ["Secreto Uno", "40", "Secreto", "08:00"], ["Secreto Dos", "9", "Rojo", "31/02/2026"]]
    table = workbook(tmp_path / "a.xlsx", rows)
    for skipped in (0, int(output == "out")):
        result = sci_forms.batch(
            table, tmp_path / output, per_row=True, form=207, name="{Nombre del paciente}"
        )
        assert (result.skipped, result.failed, result.warned) == (skipped, 1, 1)
        assert "Secreto" not in shared_text(tmp_path / "out") and "31/02" not in shared_text(tmp_path / "out")


def test_a_fault_of_the_program_quotes_nothing(tmp_path, monkeypatch):
    monkeypatch.setattr("sci_forms.batching.incidents.write_archive", lambda *_, **__: int("Secreto"))
    sci_forms.batch(SMALL, tmp_path)
    assert "ValueError" in shared_text(tmp_path) and "Secreto" not in shared_text(tmp_path)


def test_a_journal_of_release_1_gives_each_source_its_folder_and_none_of_its_notes(tmp_path):
    entry = {"format": 1, "name": "small-2", "source": source_key(SMALL), "notes": [["", "", "", "Secreto"]]}
    row = entry | {"name": "Secreto.pdf", "source": ""}
    (tmp_path / ".sci-forms-batch.jsonl").write_text(f"{json.dumps(entry)}\n{json.dumps(row)}\n")
    assert sci_forms.batch(SMALL, tmp_path).written == 1
    assert (tmp_path / "small-2/indice.pdf").is_file() and "Secreto" not in shared_text(tmp_path)


def test_no_control_character_is_written(tmp_path):
    table = tmp_path / "t\u202e.csv"
    table.write_text('Unidad,Hora,"Ta\x1b[2Jlla\x07"\nUno,"más\ntarde",M\n', "utf-8")
    sci_forms.batch(table, tmp_path / "out", per_row=True, form=214)
    report = (tmp_path / "out/batch-report.csv").read_text("utf-8-sig").splitlines()
    notes = json.loads((tmp_path / "out/.sci-forms-batch.jsonl").read_text())["notes"]
    assert len(report) == 3 and notes
    assert all(text.isprintable() for text in (*report, *notes[0]))

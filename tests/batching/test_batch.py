import csv
import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from openpyxl import Workbook

import sci_forms
from sci_forms.base.findings import Place
from sci_forms.batching import pool
from sci_forms.batching.items import Item, Made, Settings
from tests.support.incidents import SMALL, codes
from tests.support.pdfs import assert_pdfa, page_texts

HEADS = ["1. Nombre del Incidente:", "Unidad", "Nombre de Persona a Cargo", "Hora", "Acciones"]
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs signals or a pseudo-terminal")


def write_table(path, rows, heads=HEADS):
    with path.open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream).writerows([heads, *rows])
    return path


def logs(count):
    return [["Simulacro", f"Brigada {n}", f"Líder {n}", "08:00", f"Acción número {n}."] for n in range(count)]


def report_of(folder):
    with (folder / "batch-report.csv").open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


def counts(result):
    return result.written, result.skipped, result.failed


@pytest.fixture
def drills(tmp_path):
    folder = tmp_path / "simulacros"
    for name in ("norte/plan.yaml", "sur/plan.yaml", "~$abierto.xlsx", "notas.txt"):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(SMALL, folder / name)
    return folder


@pytest.mark.parametrize("jobs", [1, 2])
def test_each_file_becomes_an_archive_and_a_bad_one_fails_alone(run, drills, jobs):
    (drills / "roto.yaml").write_text("periods: [{start: 31/02/2026}]")
    output = drills / "salida"
    result = run("batch", drills, "-o", output, "--jobs", jobs)
    assert result.exit_code == 1
    assert "Written: 2. Up to date: 0. Failed: 1." in result.stdout
    assert "roto.yaml, line 1" in result.stderr
    assert [(row["output"], row["status"], row["code"]) for row in report_of(output)] == [
        ("plan", "written", ""),
        ("", "failed", "value.impossible-date"),
        ("plan-2", "written", ""),
    ]
    assert run("verify", output / "plan-2").exit_code == 0
    assert "Written: 0. Up to date: 2. Failed: 1." in run("batch", drills, "-o", output).stdout


def test_a_second_run_redoes_only_what_changed(drills, tmp_path, picture):
    def again(**options):
        return counts(sci_forms.batch(drills, tmp_path / "out", jobs=1, **options))

    north = drills / "norte" / "plan.yaml"
    assert (again(), again()) == ((2, 0, 0), (0, 2, 0))
    north.write_text(SMALL.read_text("utf-8").replace("  nature:", f"  map: {picture}\n  nature:"), "utf-8")
    assert again() == (1, 1, 0)
    picture.write_bytes(picture.read_bytes() + b"\0")
    assert again() == (1, 1, 0)
    next((tmp_path / "out" / "plan-2").rglob("*.pdf")).unlink()
    assert (again(), again()) == ((1, 1, 0), (0, 2, 0))
    assert (again(edition="mx"), again(edition="br"), again(edition="br", force=True)) == ((2, 0, 0),) * 3


def test_a_source_keeps_its_folder_when_another_of_its_name_appears(drills, tmp_path):
    sci_forms.batch(drills / "sur", tmp_path / "out")
    sci_forms.batch(drills, tmp_path / "out", jobs=1)
    assert {Path(row["source"]).parent.name: row["output"] for row in report_of(tmp_path / "out")} == {
        "sur": "plan",
        "norte": "plan-2",
    }


@pytest.mark.parametrize("jobs", [1, 2])
def test_each_row_becomes_a_form_under_its_own_safe_name(tmp_path, jobs):
    rows = logs(60)
    for row, unit in zip(rows, ["../x", "CON", "Alfa", "ALFA", "=1+1"], strict=False):
        row[1] = unit
    rows[9][3] = "25:00"
    table, output = write_table(tmp_path / "t.csv", rows), tmp_path / "out"
    result = sci_forms.batch(table, output, per_row=True, form=214, name="{unidad}", jobs=jobs)
    assert counts(result) == (59, 0, 1)
    assert [(f.code, f.place.line) for f in result.findings] == [("value.impossible-date", 11)]
    assert [row["output"] for row in report_of(output)][:5] == [
        "x.pdf",
        "_CON.pdf",
        "Alfa.pdf",
        "ALFA-2.pdf",
        "'=1+1.pdf",
    ]
    assert len(list(output.glob("*.pdf"))) == 59
    (text,) = page_texts(output / "Brigada-42.pdf")
    assert all(words in text for words in ("Simulacro", "Brigada 42", "Líder 42", "08:00 Acción número 42."))
    assert_pdfa(output / "Brigada-42.pdf")
    rows[9][3], rows[20][4] = "09:00", "Corregido."
    write_table(table, rows)
    assert counts(sci_forms.batch(table, output, per_row=True, form=214, name="{unidad}", jobs=jobs)) == (
        2,
        58,
        0,
    )
    assert "Corregido." in page_texts(output / "Brigada-20.pdf")[0]


def test_rows_of_a_workbook_go_into_one_pdf_and_an_unused_column_is_reported_once(run, tmp_path):
    book = Workbook()
    for row in [[*HEADS, "Talla"], *([*row, "M"] for row in logs(4))]:
        book.active.append(row)
    book.active["E4"] = "#N/A"
    book.save(tmp_path / "t.xlsx")
    result = run("batch", tmp_path / "t.xlsx", "--per-row", "--form", "214", "-o", tmp_path / "todo.pdf")
    assert result.exit_code == 1
    assert result.stderr.count('"Talla"') == 1 and "cell E4" in result.stderr
    assert [text.split("Acción número ")[1][0] for text in page_texts(tmp_path / "todo.pdf")] == [
        "0",
        "1",
        "3",
    ]
    assert_pdfa(tmp_path / "todo.pdf")


def test_rows_fill_a_flat_mapping_whose_edit_makes_them_stale(tmp_path):
    blank = Path(sci_forms.__file__).parents[1] / "blank_forms" / "ofda" / "sci-205.pdf"
    mapping = tmp_path / "vale.yaml"
    table = write_table(tmp_path / "t.csv", [["007"], ["008"]], ["Código"])
    for top in (200, 300):
        mapping.write_text(
            f"blank: {blank}\neach: data\nblocks: [{{value: codigo, box: [40, {top}, 90, 20]}}]"
        )
        assert counts(sci_forms.batch(table, tmp_path / "out", per_row=True, mapping=mapping, jobs=1)) == (
            2,
            0,
            0,
        )
    assert "008" in page_texts(tmp_path / "out" / "vale-0002.pdf")[0]
    assert ["007" in text for text in page_texts(sci_forms.fill(table, mapping=mapping))] == [True, False]


@pytest.mark.parametrize(
    "info", [f for f in sci_forms.forms() if f.edition in ("ofda", "br")], ids=lambda f: f.edition + f.form
)
def test_any_form_can_be_filled_by_the_row(tmp_path, info):
    table = write_table(tmp_path / "t.csv", [["Simulacro Uno"]], ["Nome do incidente"])
    result = sci_forms.batch(table, tmp_path / "a.pdf", per_row=True, form=info.form, edition=info.edition)
    assert (counts(result), result.findings) == ((1, 0, 0), ())
    assert "Simulacro Uno" in page_texts(tmp_path / "a.pdf")[0]


def test_a_skipped_item_keeps_its_warnings_and_a_damaged_journal_costs_only_time(tmp_path):
    rows = logs(2)
    rows[0][3] = "temprano"
    table, output = write_table(tmp_path / "t.csv", rows), tmp_path / "out"
    sci_forms.batch(table, output, per_row=True, form=214, jobs=1)
    journal = output / ".sci-forms-batch.jsonl"
    journal.write_bytes(journal.read_bytes()[:-30])
    result = sci_forms.batch(table, output, per_row=True, form=214, jobs=1)
    assert (counts(result), result.warned) == ((1, 1, 0), 1)
    assert [(row["status"], row["code"]) for row in report_of(output)] == [
        ("skipped", "value.not-a-date"),
        ("written", ""),
    ]


def test_mistakes_that_concern_every_item_are_told_once(run, tmp_path):
    table = write_table(tmp_path / "t.csv", logs(3))
    result = sci_forms.batch(table, tmp_path / "out", per_row=True, form=214, name="{Unidda}")
    assert (counts(result), codes(result.findings)) == ((0, 0, 1), ["batch.no-such-column"])
    (tmp_path / "empty").mkdir()
    assert "batch.nothing-found" in run("batch", tmp_path / "empty").stderr
    assert run("batch", table, "--per-row", "--form", "999").stderr.count("Error [") == 1
    assert [run("batch", table, *flags).exit_code for flags in (["--per-row"], ["--form", "214"])] == [2, 2]


def fragile(item, settings, findings):
    if item.name == "dies":
        os._exit(9)
    return Made([Path(str(1 / len(item.name)))], [])


def test_a_dead_worker_or_a_crash_fails_that_item_alone(tmp_path):
    names = ["ok"] * 7 + ["dies", "ok", ""] + ["ok"] * 40 + ["dies"]
    items = [Item(Place(line=n + 1), name) for n, name in enumerate(names)]
    outcomes = list(pool.run(fragile, items, Settings(tmp_path), jobs=2, chunk=3))
    assert [item for item, _ in outcomes] == items
    failed = {item.place.line: codes(outcome.findings) for item, outcome in outcomes if not outcome.made}
    assert failed == {8: ["batch.worker-died"], 10: ["batch.crashed"], 51: ["batch.worker-died"]}


def test_workers_can_be_spawned_as_on_windows(drills, tmp_path):
    program = "import multiprocessing as m, sci_forms.cli as c; m.set_start_method('spawn'); c.main()"
    table = write_table(tmp_path / "t.csv", logs(30))
    for arguments, count in (([drills], 2), ([table, "--per-row", "--form", "214"], 30)):
        command = [sys.executable, "-c", program, "batch", *arguments, "-o", tmp_path / "out", "--jobs", "2"]
        assert (
            f"Written: {count}.".encode() in subprocess.run(command, capture_output=True, check=True).stdout
        )


@posix_only
def test_ctrl_c_leaves_whole_files_and_the_next_run_goes_on(tmp_path):
    table, output = write_table(tmp_path / "t.csv", logs(1500)), tmp_path / "out"
    command = [
        sys.executable,
        "-m",
        "sci_forms",
        "batch",
        table,
        "--per-row",
        "--form",
        "214",
        "-o",
        output,
        "--jobs",
        "2",
    ]
    with subprocess.Popen(
        command,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
    ) as process:
        journal = output / ".sci-forms-batch.jsonl"
        while process.poll() is None and not (journal.exists() and journal.stat().st_size):
            time.sleep(0.005)
        os.killpg(process.pid, signal.SIGINT)
        stdout, stderr = process.communicate()
    assert (process.returncode, stderr) == (1, b"")
    assert b"Stopped." in stdout
    files = [path for path in output.iterdir() if path.name not in (journal.name, "batch-report.csv")]
    assert 0 < len(files) < 1500
    assert all(path.suffix == ".pdf" and path.read_bytes().endswith(b"%%EOF\n") for path in files)
    result = sci_forms.batch(table, output, per_row=True, form=214, jobs=2)
    assert result.skipped > 0 and result.skipped + result.written == 1500


@posix_only
def test_a_terminal_gets_a_progress_bar(drills, tmp_path):
    ours, theirs = os.openpty()
    command = [sys.executable, "-m", "sci_forms", "batch", drills, "-o", tmp_path / "out"]
    subprocess.run(
        command, stderr=theirs, stdout=subprocess.DEVNULL, check=True, env=os.environ | {"TERM": "xterm"}
    )
    assert b"1/2" in os.read(ours, 65536)
    os.close(ours)
    os.close(theirs)


@posix_only
@pytest.mark.parametrize("room", [0, 200, 150_000], ids=["no journal", "no report", "journal fills"])
def test_a_full_disk_is_an_error_and_the_next_run_goes_on(room, tmp_path):
    import resource

    def limit_files():
        resource.setrlimit(resource.RLIMIT_FSIZE, (room, room))

    rows = [[*row[:3], "más tarde " * 400, row[4]] for row in logs(40)]
    table, output = write_table(tmp_path / "t.csv", rows), tmp_path / "out"
    arguments = ["batch", table, "--per-row", "--form", "214", "-o", output, "--jobs", "1"]
    done = subprocess.run(
        [sys.executable, "-B", "-m", "sci_forms", *arguments], preexec_fn=limit_files, capture_output=True
    )
    assert (done.returncode, b"Traceback" in done.stderr, b"file.disk-full" in done.stderr) == (
        1,
        False,
        True,
    )
    result = sci_forms.batch(table, output, per_row=True, form=214, jobs=1)
    assert (result.written + result.skipped, result.failed) == (40, 0)

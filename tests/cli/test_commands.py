import json
import re
import shutil
import subprocess
import sys

import pytest

from sci_forms.cli import COMMANDS
from tests.support.incidents import SMALL
from tests.support.pdfs import page_texts

ENGLISH = re.compile(
    r"\b(the|Usage|Options|OPTIONS|Show|default|required|Missing|Invalid|Try|is not|such|Option)\b"
)


@pytest.fixture
def source(tmp_path):
    return shutil.copy(SMALL, tmp_path / "río añil.yaml")


def test_output_goes_beside_the_source_by_default(run, source, tmp_path):
    assert run("pai", source).stdout == f"Wrote {tmp_path / 'río añil-pai-1.pdf'} (8 pages)\n"
    assert run("fill", source, "--form", "SCI-205").exit_code == 0
    assert "151.250" in page_texts(tmp_path / "río añil-sci-205.pdf")[0]


@pytest.mark.parametrize("command", [["pai"], ["fill", "--form", "205"]])
@pytest.mark.parametrize(
    ("content", "words"),
    [
        (None, "There is no file"),
        (b"incident:\n  name: [roto\nperiods: 1\n", "line 2"),
        (b"periods:\n  - start: 31/02/2026 0800\n    end: 04/25/2026\n", "line 3"),
        (b"\x00\x01\x02\xff" * 50, "Error"),
        (b"", "Error"),
        (b"edition: marte\n", "ofda, br, mx"),
    ],
)
def test_bad_input_gives_a_clear_error_and_no_file(run, tmp_path, command, content, words):
    source = tmp_path / "in.yaml"
    if content is not None:
        source.write_bytes(content)
    result = run(*command, source, "-o", tmp_path / "out" / "x.pdf")
    assert result.exit_code == 1
    assert words in result.stderr and str(source) in result.stderr
    assert not (tmp_path / "out").exists()


def test_an_input_is_not_overwritten_without_force(run, source):
    result = run("pai", source, "-o", source)
    assert (result.exit_code, source.read_bytes()) == (1, SMALL.read_bytes())
    assert "file.is-input" in result.stderr


def test_a_warning_still_gives_paper_unless_strict(run, source, tmp_path):
    source.write_text(SMALL.read_text("utf-8").replace("approved_by", '"[red]\\e<b>"'), "utf-8")
    assert run("pai", source, "--strict", "-o", tmp_path / "a.pdf").exit_code == 1
    assert not (tmp_path / "a.pdf").exists()
    result = run("pai", source, "-o", tmp_path / "a.pdf")
    assert result.exit_code == 0
    assert "plan.no-approver" in result.stderr and "[red] <b>" in result.stderr
    assert "draft" in result.stdout


@pytest.mark.parametrize("lang", ["es", "pt"])
@pytest.mark.parametrize("command", [[], *([name] for name in COMMANDS)])
def test_help_is_wholly_translated(run, lang, command):
    result = run(*command, "--help", "--lang", lang)
    assert result.exit_code == 0
    assert result.stdout.startswith("Uso:")
    assert not ENGLISH.findall(result.stdout)
    assert not re.findall(r"\w+\.option-", result.stdout)


@pytest.mark.parametrize("lang", ["es", "pt"])
@pytest.mark.parametrize(
    "arguments",
    [
        ["pia"],
        ["pai"],
        ["pai", "a", "--periodo"],
        ["pai", "a", "--period", "x"],
        ["pai", "a", "--period"],
        ["pai", "a", "--force=1"],
        ["fill", "a"],
        ["forms", "extra"],
        ["sign", "a", "--key", "k"],
        ["sign", "a", "--key", "k", "--role", "jefe"],
        ["batch", "a", "--jobs", "0"],
    ],
)
def test_wrong_usage_exits_2_in_the_users_language(run, lang, arguments):
    result = run("--lang", lang, *arguments)
    assert result.exit_code == 2
    assert not ENGLISH.findall(result.stderr)
    assert ENGLISH.findall(run(*arguments).stderr)


@pytest.mark.parametrize(
    ("environment", "arguments", "words"),
    [
        ({"SCI_FORMS_LANG": "pt"}, ["--lang=es"], "Sin observaciones"),
        ({"SCI_FORMS_LANG": "pt", "LC_ALL": "es_MX.UTF-8"}, [], "Nada a relatar"),
        ({"SCI_FORMS_LANG": None, "LC_ALL": "es_MX.UTF-8"}, [], "Sin observaciones"),
        ({"SCI_FORMS_LANG": None, "LC_ALL": "Portuguese_Brazil.1252"}, [], "Nada a relatar"),
        ({"SCI_FORMS_LANG": None, "LC_ALL": "fr_FR"}, [], "Nothing to report"),
    ],
)
def test_the_language_comes_from_the_flag_the_variable_or_the_locale(run, environment, arguments, words):
    assert words in run("check", SMALL, *arguments, env=environment).stdout


def test_forms_lists_each_blanks_provenance(run):
    listed = json.loads(run("forms", "--edition", "br", "--json").stdout)
    origins = {form["form"]: (form["supplied_by"], form["provenance"]) for form in listed}
    assert (origins["201"], origins["202"], origins["207"]) == (
        ("br", "published"),
        ("br", "translation"),
        ("ofda-pt", "translation"),
    )
    assert "from ofda-pt: model-made translation of USAID/OFDA" in run("forms").stdout


def libraries_loaded_by(*arguments):
    program = (
        "import sys, sci_forms.cli as c; c.main(sys.argv[1:], standalone_mode=False); print(*sys.modules)"
    )
    modules = subprocess.run(
        [sys.executable, "-c", program, *arguments], capture_output=True, check=True
    ).stdout.split()
    heavy = "pypdf reportlab openpyxl pikepdf pdfplumber pypdfium2 pyhanko PIL python_calamine rich"
    return {name for name in heavy.split() if name.encode() in modules}


def test_help_imports_no_pdf_or_excel_library():
    assert libraries_loaded_by("--help") == set()


def test_pai_imports_only_what_it_writes_with(tmp_path):
    assert libraries_loaded_by("pai", str(SMALL), "-o", str(tmp_path / "a.pdf")) == {
        "pypdf",
        "reportlab",
        "PIL",
    }

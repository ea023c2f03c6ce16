from itertools import count

import openpyxl
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import sci_forms
from sci_forms.base.resources import SPREADSHEETS
from sci_forms.model.declaring import built_in_schema
from sci_forms.model.terms import families
from tests.support.workbooks import picture, quietly, read


def there_and_back(source, folder, **options):
    book = sci_forms.convert(source, folder / "one" / "a.xlsx", force=True, **options).path
    return book, sci_forms.convert(book, folder / "two" / "a.yaml", force=True).path


@pytest.mark.parametrize("language", ["es", "pt"])
def test_the_drills_with_fields_that_their_edition_does_not_print(tmp_path, language):
    source = SPREADSHEETS / f"drill-{language}.yaml"
    book, back = there_and_back(source, tmp_path)
    assert quietly(back) == quietly(source)
    assert [path.name for path in book.parent.iterdir()] == ["a.xlsx"]


def everything(record, numbers):
    """Every field filled differently, and two of everything that is listed."""
    data = {}
    for name, spec in record.fields.items():
        number = next(numbers)
        if not spec.is_value:
            items = [everything(spec, numbers) for _ in range(1 + (spec.kind == "records"))]
            data[name] = items if spec.kind == "records" else items[0]
        elif spec.kind == "term":
            data[name] = list(families()[spec.terms])[number % len(families()[spec.terms])]
        elif spec.kind == "file":
            data[name] = picture((number % 256, number // 256, 0))
        else:
            kinds = {"text": f"Dato {number}", "number": number, "tick": ["Sí", "No"][number % 2]}
            data[name] = kinds.get(spec.kind, f"03/04/2026 {number // 60 % 24:02}:{number % 60:02}")
    return data


@pytest.mark.parametrize("edition", ["ofda", "br"])
def test_every_field_and_picture(tmp_path, edition):
    source = everything(built_in_schema().root, count(1)) | {"format": 1, "edition": edition}
    _, back = there_and_back(source, tmp_path)
    assert quietly(back) == quietly(source)


AWKWARD = [
    "=1+1",
    "@x",
    "+52 55",
    "-",
    "#N/A",
    "0700",
    "154.250",
    "NO",
    "null",
    "~",
    "_x000D_",
    "a: b",
    "x #3",
]
AWKWARD += [
    "'a",
    '"b"',
    "<b>&",
    "uno\n  - dos",
    "Amenazas",
    "Amenazas: gas",
    "Ruta de ingreso…",
    "a___b",
    "...",
    "😀",
]


@settings(max_examples=4)
@given(st.lists(st.sampled_from(AWKWARD), min_size=5, max_size=5))
def test_text_stays_text(tmp_path_factory, texts):
    first, second, *rest = texts
    source = {
        "format": 1,
        "incident": {"name": first},
        "briefing": {"nature": second, "objectives": [{"objective": text} for text in rest]},
        "resources": [{"requested_by": text, "notes": text} for text in AWKWARD],
    }
    book, back = there_and_back(source, tmp_path_factory.mktemp("texts"))
    assert yaml.safe_load(back.read_bytes()) == source
    kinds = {cell.data_type for sheet in openpyxl.load_workbook(book) for row in sheet for cell in row}
    assert not kinds & {"f", "e"}


@pytest.mark.parametrize("text", AWKWARD)
def test_any_text_beside_a_label(tmp_path, text):
    source = {"format": 1, "incident": {"name": text}, "briefing": {"nature": text, "channels": text}}
    assert quietly(sci_forms.convert(source, tmp_path / "a.xlsx").path) == source


def test_files_that_a_workbook_cannot_hold_go_beside_it(tmp_path):
    (tmp_path / "anexos").mkdir()
    (tmp_path / "anexos" / "ruta.pdf").write_bytes(b"%PDF-1.7")
    (tmp_path / "mapa.bmp").write_bytes(picture("red", "BMP"))
    source = tmp_path / "a.yaml"
    source.write_text("format: 1\nperiods:\n- {number: 1, map: mapa.bmp, annexes: [anexos/ruta.pdf]}\n")
    _, back = there_and_back(source, tmp_path)
    assert quietly(back) == quietly(source)
    assert (back.parent / "anexos" / "ruta.pdf").is_file()


def test_what_was_not_understood_is_said_to_be_missing(run, tmp_path):
    (tmp_path / "a.yaml").write_text("incident: {name: A, colour: red, started: ayer}\n")
    result = run("convert", tmp_path / "a.yaml", tmp_path / "a.xlsx")
    assert (result.exit_code, "lacks what was not understood (warnings: 1)" in result.output) == (0, True)
    assert read(tmp_path / "a.xlsx")[0]["incident"] == {"name": "A", "started": "ayer"}


@pytest.mark.parametrize(
    "text",
    [
        "periods:\n- assignments:\n  - {unit: Norte, work: uno}\n  - {unit: Norte, instructions: dos}\n",
        f"briefing:\n  map: mapa.bmp\n  nature: {'x' * 40_000}\n",
    ],
    ids=["twins", "long"],
)
def test_a_copy_that_would_differ_is_not_written(run, tmp_path, text):
    (tmp_path / "a.yaml").write_text(text)
    (tmp_path / "mapa.bmp").write_bytes(picture("red", "BMP"))
    result = run("convert", tmp_path / "a.yaml", tmp_path / "out" / "a.xlsx")
    assert (result.exit_code, "export.would-change" in result.output) == (1, True)
    assert list(tmp_path.glob("out/*")) == []


def test_an_existing_file_needs_force(run, tmp_path):
    (tmp_path / "a.yaml").write_text("mine")
    arguments = ("convert", SPREADSHEETS / "ofda-example.xlsx", tmp_path / "a.yaml")
    assert (run(*arguments).exit_code, [path.name for path in tmp_path.iterdir()]) == (1, ["a.yaml"])
    assert run(*arguments, "--force", "--edition", "mx").exit_code == 0
    assert quietly(tmp_path / "a.yaml")["edition"] == "mx"

import codecs
import re

import pytest

from sci_forms.base.resources import DATA
from sci_forms.model.declaring import built_in_schema
from tests.support.incidents import SMALL
from tests.support.workbooks import errors, picture, quietly, read, where


@pytest.fixture
def file(tmp_path):
    def write(content, name="incidente.yaml"):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return tmp_path / name

    return write


@pytest.mark.parametrize(
    "text", ["0700", "18:30", "NO", "154.250", "+5255550101", "007", "1e3", "0x1F", "1_000"]
)
def test_scalars_stay_as_typed(file, text):
    assert quietly(file(f"incident:\n  number: {text}\n")) == {"incident": {"number": text}}


@pytest.mark.parametrize(
    ("line", "rest"),
    [
        ("  name: Canal #3", "#3"),
        ("  name: Calle 5 # 10-20", "# 10-20"),
        ("  {name: Norte, sector alto}", ", sector alto"),
        ("  name: !urgente ya", "!urgente"),
        ("  name: &co S.A.", "&co"),
    ],
)
def test_text_that_yaml_swallows_is_reported(file, line, rest):
    _, findings = read(file(f"incident:\n{line}\n"))
    assert where(findings) == [("yaml.value-cut", 2)]
    assert rest in findings[0].cause()


def test_a_remark_is_not_lost_text(file):
    assert quietly(file("incident:\n  name: Ribera  # por confirmar\n"))["incident"]["name"] == "Ribera"


@pytest.mark.parametrize(
    ("text", "code", "line"),
    [
        ("incident:\n  name: A\n  name: B\n", "read.key-twice", 3),
        ("incident:\n  name: A\n  Nombre: B\n", "read.key-twice", 3),
        ("incident:\n\tname: A\n", "yaml.tab", 2),
        ('incident:\n  name: "A\n  number: 1\n', "yaml.syntax", 2),
        ("incident:\n  name: Aviso: lluvia\n", "yaml.syntax", 2),
        ("incident:\n  name: *urgente\n", "yaml.needs-quotes", 2),
        ("incident:\n  name: {x: y}\n", "read.text-expected", 2),
        ("incident: A\n---\nincident: B\n", "yaml.several-documents", 3),
        ("incident:\n  started: 31/02/2026\n", "value.impossible-date", 2),
        ("periods:\n- number: dos\n", "value.not-a-number", 2),
        ("periods:\n- number: 1\n- number: 1\n", "read.period-twice", 3),
        ("format: 2\nnew_thing: 1\n", "read.newer-format", 1),
        ("briefing:\n  map: nada.png\n", "file.missing", 2),
        ("briefing:\n  map: incidente.yaml\n", "read.not-a-picture", 2),
        ("", "read.no-incident", 0),
        ("solo texto", "read.no-incident", 1),
    ],
)
def test_errors_name_their_line(file, text, code, line):
    assert where(errors(file(text))) == [(code, line)]


def test_all_errors_come_at_once(file):
    path = file("incident:\n  started: 31/02/2026\nperiods:\n- start: 04/25/2026\n")
    assert where(errors(path)) == [("value.impossible-date", 2), ("value.impossible-date", 4)]


def test_a_misspelt_key_gets_a_guess(file):
    _, (finding,) = read(file("incident:\n  name: A\n  locaton: B\n"))
    assert (finding.code, finding.place.line) == ("read.misspelt-key", 3)
    assert "location" in finding.remedy().lower()


def test_only_a_time_that_is_not_one_is_warned_of(file):
    text = "resources:\n- arrived_at: por confirmar\n"
    text += "victim_registers:\n- victims:\n  - age: ~40\n  - age: 3 meses\n"
    data, findings = read(file(text))
    assert where(findings) == [("value.not-a-date", 2)]
    assert data["resources"] == [{"arrived_at": "por confirmar"}]
    assert data["victim_registers"][0]["victims"] == [{"age": "~40"}, {"age": "3 meses"}]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252", "utf-32"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_any_encoding_and_line_end(file, encoding, ending):
    text = SMALL.read_text("utf-8").replace("\n", ending)
    assert quietly(file(text.encode(encoding))) == quietly(SMALL)


def test_mixed_encodings_are_refused_at_their_line(file):
    path = file(codecs.BOM_UTF8 + "incident:\n  name: Añil\n".encode() + b"  location: Pe\xf1\xf3n\n")
    assert where(errors(path)) == [("read.encoding", 3)]


def test_pasted_text_is_made_plain(file):
    path = file(
        'Incidente:\n  "1. NOMBRE:": "Sa\u0303o\xa0Jo\u200bão\\t“x”"\nresumo:\n  ameaças: "\\uf0b7 gas"\n'
    )
    assert quietly(path) == {"incident": {"name": "São João “x”"}, "briefing": {"threats": "• gas"}}


def test_aliases_and_merges(file):
    text = "periods:\n- &one {number: 1, weather: Sol}\n- <<: *one\n  number: 2\n"
    assert quietly(file(text))["periods"] == [
        {"number": 1, "weather": "Sol"},
        {"number": 2, "weather": "Sol"},
    ]


def test_a_picture_is_relative_to_its_file_in_windows_spelling_too(file, tmp_path):
    (tmp_path / "mapas").mkdir()
    file(picture("red"), "mapas/uno.png")
    assert quietly(file("briefing:\n  map: mapas\\uno.png\n"))["briefing"]["map"].data == picture("red")


@pytest.mark.parametrize("name", ["incidente.xlsx", "incidente.csv", "incidente"])
def test_yaml_under_another_name(file, name):
    assert quietly(file(SMALL.read_bytes(), name)) == quietly(SMALL)


@pytest.mark.parametrize(
    "content", [b"%PDF-1.7\n1 0 obj", b"<html><table>", picture("red"), bytes(range(256))]
)
def test_other_kinds_of_file(file, content):
    assert errors(file(content))[0].code in ("read.unknown-kind", "read.encoding")


def test_the_manual_lists_every_field_and_its_example_reads(file):
    page = (DATA / "docs" / "incident-format.md").read_text("utf-8")
    names = {name for field in built_in_schema().root.values() for name in field.path.split(".")}
    assert names - set(re.findall(r"`(\w+)(?:\[\])?`", page)) == set()
    example = quietly(file(page.split("```yaml\n")[1].partition("```")[0]))
    assert example["periods"][0]["channels"][0]["channel"] == "154.250"

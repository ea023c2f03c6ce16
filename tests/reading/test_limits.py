"""Past a limit comes a clear refusal, in a process that has little memory to spend on it."""

import struct
import subprocess
import sys
import zipfile
import zlib

import pytest

import sci_forms
from sci_forms.base import limits
from tests.support.workbooks import picture, rezipped, workbook

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs a limit on address space")

CAPPED = """
import resource, sys
resource.setrlimit(resource.RLIMIT_AS, (400 * 2**20,) * 2)
from sci_forms.base.findings import Findings, SciFormsError
from sci_forms.reading.sources import read_incident
try:
    print(len(read_incident(sys.argv[1], Findings()).resources))
except SciFormsError as error:
    print(error.findings[-1].code)
"""


def outcome(path):
    done = subprocess.run([sys.executable, "-c", CAPPED, path], capture_output=True, text=True, timeout=120)
    assert done.stderr == ""
    return done.stdout.strip()


def with_rows(path, xml, head=("Clase", "Identificador")):
    return rezipped(
        workbook(path, [head]), lambda _, data: data.replace(b"</sheetData>", xml + b"</sheetData>")
    )


def large_file(path):
    with path.open("wb") as stream:
        stream.truncate(limits.FILE_BYTES + 1)


def declared_large(path):
    data = bytearray(workbook(path, [["a"]]).read_bytes())
    struct.pack_into("<I", data, data.index(b"PK\x01\x02") + 24, limits.UNPACKED_BYTES + 1)
    path.write_bytes(data)


def repeated_ods(path):
    cell = '<table:table-cell table:number-columns-repeated="9999"><text:p>x</text:p></table:table-cell>'
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        row = f'<table:table-row table:number-rows-repeated="999999">{cell}</table:table-row>'
        archive.writestr("content.xml", f"<table:table>{row}</table:table>")


def large_picture(path):
    data = bytearray(picture("red"))
    struct.pack_into(">II", data, 16, 12_000, 12_000)
    struct.pack_into(">I", data, 29, zlib.crc32(data[12:29]))
    path.with_name("map.png").write_bytes(data)
    path.write_text("briefing: {map: map.png}")


def laughs(path):
    path.write_text("a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n},' * 9}]\n" for n in range(12)))


def repeated_text(path):
    path.write_text(f"briefing: {{actions: [&a {'word ' * 10_000}{', *a' * 999}]}}")


def long_name(value):
    return lambda path: path.write_text(f"incident:\n  name: {value}")


CASES = {
    "file": (large_file, "file.too-large"),
    "text": (lambda path: path.write_bytes(b"a" * (limits.TEXT_FILE_BYTES + 1)), "file.too-large"),
    "unpacked": (declared_large, "book.unpacks-too-large"),
    "one text": (
        lambda path: with_rows(path, b"<row><c><v>" + b"1" * 2**25 + b"</v></c></row>"),
        "book.unpacks-too-large",
    ),
    "nested xml": (lambda path: with_rows(path, b"<a>" * 6_000_000), "book.damaged"),
    "rows": (
        lambda path: with_rows(path, b"<row><c><v>1</v></c></row>" * (limits.ROWS + 100)),
        "read.too-many-rows",
    ),
    "csv rows": (lambda path: path.write_text("a,b\n" * (limits.ROWS + 100)), "read.too-many-rows"),
    "csv columns": (lambda path: path.write_text("a," * 5_000_000), "book.too-many-cells"),
    "styles": (
        lambda path: rezipped(
            workbook(path, [["a"]]), lambda _, data: data.replace(b"<fonts", b"<a/>" * 4_000_000 + b"<fonts")
        ),
        "book.damaged",
    ),
    "repeats": (repeated_ods, "book.too-many-cells"),
    "nesting": (lambda path: path.write_text("a: " + "[" * 100_000), "yaml.too-deep"),
    "aliases": (laughs, "yaml.too-large"),
    "aliases of a text": (repeated_text, "yaml.too-large"),
    "aliases of a list": (
        lambda path: path.write_text(f"periods: [&a {{objectives: [{'x,' * 900}]}}{', *a' * 999}]"),
        "yaml.too-large",
    ),
    "name": (long_name("word " * 200_000), "file.value-too-long"),
    "name in lines": (long_name(["word " * 200] * 1000), "file.value-too-long"),
    "name in a cell": (
        lambda path: with_rows(path, b'<row><c t="str"><v>' + b"word " * 200_000 + b"</v></c></row>"),
        "file.value-too-long",
    ),
    "pixels": (large_picture, "read.picture-too-large"),
}


@pytest.mark.parametrize("case", CASES)
def test_refusals(tmp_path, case):
    make, code = CASES[case]
    make(tmp_path / "input.xlsx")
    assert outcome(tmp_path / "input.xlsx") == code


def test_ten_thousand_resources_fit(tmp_path):
    head = ("Identificador", "Clase", "Tipo", "Institución", "Matrícula", "Personas", "Observaciones")
    cell = '<c t="inlineStr"><is><t>R-{0}</t></is></c>'
    rows = "".join(f"<row>{(cell * len(head)).format(number)}</row>" for number in range(10_000))
    assert outcome(with_rows(tmp_path / "a.xlsx", rows.encode(), head)) == "10000"


def test_a_dict_has_the_same_limits():
    shared = ["x"]
    for _ in range(12):
        shared = [shared] * 9
    for name, code in (("x" * 1_000_000, "file.value-too-long"), (shared, "yaml.data-too-large")):
        assert [finding.code for finding in sci_forms.check({"incident": {"name": name}})] == [code]

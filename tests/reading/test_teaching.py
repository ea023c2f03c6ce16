"""What an agency teaches its edition wins over every built-in word and guess, and a warning says how."""

import re

import pytest

import sci_forms
from sci_forms.amending import Amendment
from tests.support.workbooks import drawn

TABLE = "# 211\n** Código|Clase|{}\nB-1|Pipa|{}\nB-2|Grúa|{}"


def explained(tmp_path, text, teach=None):
    """Each cell's fate and field, and the findings' codes."""
    amendment = Amendment(tmp_path / "edición")
    if teach:
        teach(amendment)
    amendment.save()
    data = sci_forms.explain(drawn(tmp_path / "a.xlsx", text), edition=tmp_path / "edición").as_dict()
    cells = {cell["cell"]: (cell["fate"], cell["field"]) for cell in data["sheets"][0]["cells"]}
    return cells, [finding["code"] for finding in data["findings"]]


HEADS = [
    ("Zzz", "uno", "dos"),
    ("Hora", "08:00", "09:00"),
    ("Entidad", "Bomberos", "Policía"),
    ("N°", "1", "2"),
    ("Apellidos", "Ruiz", "Gil"),
    ("Listo", "Sí", "No"),
    ("_id", "7", "9"),
]


@pytest.mark.parametrize("column", HEADS, ids=lambda column: column[0])
class TestAHead:
    def test_given_a_meaning(self, tmp_path, column):
        cells, codes = explained(
            tmp_path, TABLE.format(*column), lambda a: a.mean(column[0], "resources.notes")
        )
        assert (cells["C2"], codes) == (("value", "resources.notes"), [])

    def test_made_a_field(self, tmp_path, column):
        cells, codes = explained(
            tmp_path, TABLE.format(*column), lambda a: a.add_field("resources", column[0])
        )
        own = Amendment(tmp_path / "edición").schema[cells["C2"][1]].own
        assert (cells["C2"][0], own, codes) == ("value", True, [])

    def test_ignored(self, tmp_path, column):
        cells, codes = explained(tmp_path, TABLE.format(*column), lambda a: a.ignore(column[0]))
        assert (cells["C2"], codes) == (("aside", None), [])


@pytest.mark.parametrize(
    "label", ["Zzz", "Inicio", "Fecha", "Comandante", "Periodo 2", "Código", "Viento", "Evacuar"]
)
class TestALabel:
    SHEET = "# 202\n*Incidente|Río Añil\n*{}|Ana Ruiz"

    def test_given_a_meaning(self, tmp_path, label):
        cells, codes = explained(
            tmp_path, self.SHEET.format(label), lambda a: a.mean(label, "periods.emphasis")
        )
        assert (cells["B2"], codes) == (("value", "periods.emphasis"), [])

    def test_ignored(self, tmp_path, label):
        cells, codes = explained(tmp_path, self.SHEET.format(label), lambda a: a.ignore(label))
        assert (cells["B2"], codes) == (("aside", None), [])


def test_a_taught_head_is_no_part_of_a_sum(tmp_path):
    text = "# 211\n** Código|Dotación|<\n^|*Of.|*Vol.\nB-1|1|6"
    cells, _ = explained(tmp_path, text, lambda a: a.mean("Dotación Of.", "resources.notes"))
    assert cells["B3"] == ("value", "resources.notes")


@pytest.mark.parametrize("head", ["Combustible", "Gasoil (%), aprox.", "2º: aviso"])
@pytest.mark.parametrize("section", ["words", "fields"])
def test_the_line_that_a_warning_gives_teaches_the_edition(tmp_path, head, section):
    book = drawn(tmp_path / "a.xlsx", TABLE.format(head, "medio", "lleno"))
    (warning,) = sci_forms.explain(book).findings
    line = re.search(rf'"([^"]*)" under {section}', warning.remedy())[1].replace("FIELD", "notes")
    (tmp_path / "edition.yaml").write_text(
        f"format: 1\nbased_on: ofda\n{section}:\n  {line}\n", encoding="utf-8"
    )
    taught = sci_forms.explain(book, edition=tmp_path)
    assert taught.findings == ()
    assert taught.as_dict()["sheets"][0]["cells"][-1]["field"] == line.partition(":")[0]


def test_the_line_that_confirms_a_guess_ends_its_warning(tmp_path):
    book = drawn(tmp_path / "a.xlsx", TABLE.format("Sector, hoy", "Norte", "Sur"))
    (warning,) = sci_forms.explain(book).findings
    line = re.search(r'add "([^"]*)"', warning.remedy())[1]
    (tmp_path / "edition.yaml").write_text(f"format: 1\nbased_on: ofda\nwords:\n  {line}\n", encoding="utf-8")
    assert sci_forms.explain(book, edition=tmp_path).findings == ()

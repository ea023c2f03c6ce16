"""Every name that a tool lists for a field puts its value in that field's own box."""

import io

import pdfplumber
import pytest
import yaml
from pikepdf import Name
from pypdf import PdfReader

import sci_forms
from sci_forms.mapping.blank import displayed
from sci_forms.mapping.load import load_mapping
from tests.support.fillable import COMBO, MULTILINE, PUSH, Fillable, line, square
from tests.support.incidents import codes
from tests.support.pdfs import assert_pdfa, page_texts, text_in


def equipment(form):
    for row in range(3):
        form.text(f"Equipo{row + 1}", line(row, 40, 140))
        form.text(f"Cantidad{row + 1}", line(row, 190, 60))
        form.check(f"Listo{row + 1}", (270, 51 + 24 * row, 7, 7), f"S{row}")
    return form.adopt()


def ticks_on(document):
    with pdfplumber.open(io.BytesIO(document.pdf)) as pdf:
        marks = [c for c in pdf.pages[0].chars if c["text"] == "X"]
    return [((c["x0"] + c["x1"]) / 2, 400 - c["matrix"][5] - 0.33 * c["size"]) for c in marks]


def test_the_names_that_pypdf_lists_head_a_csv(form):
    page = form.parent("Page1[0]", form.parent("top[0]"))
    for index, parent in enumerate((form.parent("Home[0]", page), form.parent("Work[0]", page))):
        form.text("Phone[0]", line(index), parent=parent)
    odd = ["f1[0]", "Fecha: {día}|hora", "Nombre", "NOMBRE", "Nombre ", "No.", "format", "rows", "#", "a  b"]
    for index, name in enumerate(odd, 2):
        form.text(name, line(index), parent=page if "[" in name else None)
    form.text("inner", line(12), TM="exported")
    listed = PdfReader(form.save()).get_fields()
    values = {name: f"v{i}" for i, name in enumerate(n for n in listed if "/FT" in listed[n])}
    document = form.adopt().fill(form.csv(list(listed), [values.get(name, "") for name in listed]))
    assert document.findings == ()
    assert [text_in(document, 1, line(index)) for index in range(13)] == list(values.values())


@pytest.mark.parametrize("name", ["top[0].Año[0]", "top[0].A&#241;o[0]", "Año[0]", "Año", "ano"])
def test_a_field_answers_to_its_short_name_and_to_pdftks_spelling(form, name):
    form.text("Año[0]", line(0), parent=form.parent("top[0]"))
    assert text_in(form.adopt().fill({name: "2026"}), 1, line(0)) == "2026"


def test_one_fields_label_does_not_take_anothers_name(form):
    form.text("Ciudad", line(0))
    form.text("Texto", line(1), TU="Ciudad")
    assert text_in(form.adopt().fill({"ciudad": "Lima"}), 1, line(0)) == "Lima"


def test_boxes_without_a_name_are_separate_fields(form):
    form.text(None, line(0))
    form.text(None, line(1))
    document = form.adopt().fill({"field": "uno", "field 2": "dos"})
    assert [text_in(document, 1, line(index)) for index in (0, 1)] == ["uno", "dos"]


def test_a_value_for_a_hidden_field_or_a_button_is_reported_and_lands_nowhere(form):
    form.text("clave", line(0))
    form.text("Clave", line(1), F=2)
    form.text("Imprimir", line(2), FT=Name.Btn, Ff=PUSH)
    document = form.adopt().fill(form.csv(["clave", "Clave", "Imprimir"], ["", "secreto", "sí"]))
    assert codes(document.findings) == ["field.unprinted"] * 2
    assert "secreto" not in page_texts(document)[0]


def test_a_named_cell_stays_in_its_row_whatever_the_others_hold(form):
    long = "Motobomba portátil con dos mangueras de succión, válvula de pie, tanque y herramientas " * 2
    document = equipment(form).fill({"Equipo1": long, "Cantidad2": "5", "Equipo3": "Casco", "Listo3": "S2"})
    assert [text_in(document, 1, line(row, 190, 60)) for row in range(3)] == ["", "5", ""]
    assert [text_in(document, 1, line(row, 40, 140)) for row in (1, 2)] == ["", "Casco"]
    assert ticks_on(document) == [pytest.approx((273.5, 102.5), abs=0.5)]
    assert " ".join(page_texts(document)).count("herramientas") == 2
    assert_pdfa(document)


def test_a_rows_tick_is_in_its_own_check_box(form):
    document = equipment(form).fill({"rows": [{"Equipo": "a", "Listo": "sí"}, {"Listo": "S1"}]})
    assert ticks_on(document) == [pytest.approx((273.5, y), abs=0.5) for y in (54.5, 78.5)]


def test_rows_and_cells_of_one_table_are_refused_together(form):
    with pytest.raises(sci_forms.SciFormsError) as error:
        equipment(form).fill({"rows": [{"Equipo": "Radio"}], "Equipo1": "Casco"})
    assert codes(error.value.findings) == ["field.rows-and-cells"]


def test_no_table_lies_across_another_field(form):
    boxes = {"Line3_Detalle": (100, 40, 200, 110), "Apartado": (100, 160, 70, 18)}
    boxes["Line4_Detalle"] = (100, 188, 200, 110)
    for name, box in boxes.items():
        form.text(name, box, Ff=MULTILINE)
    document = form.adopt().fill({name: name for name in boxes})
    assert (form.adoption.findings, document.pages) == ((), 1)
    assert [text_in(document, 1, box) for box in boxes.values()] == list(boxes)
    assert "rows" not in yaml.safe_load(form.adoption.data.read_bytes())


def test_a_field_gives_way_to_one_inside_it_and_neither_loses_its_box(form):
    form.text("notas", (100, 40, 200, 80), Ff=MULTILINE)
    form.text("hora", (100, 40, 60, 16))
    form.text("uno", line(6))
    form.text("otro", line(6))
    document = form.adopt().fill({"notas": "Sin novedad", "hora": "08:00", "otro": "B"})
    assert text_in(document, 1, (100, 40, 200, 16)) == "08:00"
    assert text_in(document, 1, (100, 56, 200, 64)) == "Sin novedad"
    assert (text_in(document, 1, line(6)), document.pages) == ("B", 1)


def test_a_page_number_is_not_printed_over_the_fields_for_it(form):
    form.print(100, 380, "Página ____ de ____")
    form.text("n", (131, 369, 20, 14))
    form.text("total", (166, 369, 20, 14))
    assert [block.value for block in load_mapping(form.adopt().adoption.mapping).blocks] == [
        ("n",),
        ("total",),
    ]


def test_a_written_mapping_takes_its_fields_names_and_what_they_say(tmp_path):
    form = Fillable(tmp_path)
    form.text("a1", line(0))
    form.text("a2", line(1))
    form.text("estado", line(2), FT=Name.Ch, Ff=COMBO, Opt=[["JAL", "Jalisco"]])
    form.check("acepta", square(0, 3), "Acepto")
    form.save()
    (mapping := tmp_path / "own.yaml").write_text(
        "blank: form.pdf\neach: data\nblocks:\n"
        "  - {kind: table, value: items, columns: [{value: item, fields: [a1, a2]}]}\n"
        "  - {value: state, field: estado}\n  - {kind: tick, value: ok, field: acepta}\n"
    )
    document = sci_forms.fill({"a2": "dos", "estado": "JAL", "acepta": "Acepto"}, mapping=mapping)
    assert [text_in(document, 1, line(n, 98)) for n in range(3)] == ["", "dos", "Jalisco"]
    assert (len(ticks_on(document)), document.findings) == (1, ())


def test_a_batch_counts_the_rows_of_a_file_with_an_unknown_head(form, tmp_path):
    rows = equipment(form).csv(["Equipo1", "Equipo9"], ["Radio", "Casco"], ["Pala", "Hacha"])
    done = sci_forms.batch(rows, tmp_path / "out.pdf", per_row=True, mapping=form.adoption.mapping)
    assert (done.written, done.warned, codes(done.findings)) == (2, 2, ["read.misspelt-key"])


@pytest.mark.parametrize(
    "name", ["blanks/en_irs1040_xfa_comb", "blanks/en_ics205_fillable", "more/en_204_AZ", "more/en_211_bcsar"]
)
def test_real_forms_are_filled_by_their_own_names(real, tmp_path, name):
    reader = PdfReader(real / f"{name}.pdf")
    texts = {key: field for key, field in reader.get_fields().items() if field.get("/FT") == "/Tx"}
    values = {key: f"q{number}" for number, key in enumerate(texts)}
    sci_forms.adopt(real / f"{name}.pdf", tmp_path)
    mapping = tmp_path / f"{name.partition('/')[2]}.yaml"
    document = sci_forms.fill(Fillable(tmp_path).csv(values.keys(), values.values()), mapping=mapping)
    assert document.findings == ()
    on_page = {reference.idnum for reference in reader.pages[0].annotations}
    first = {key: f.indirect_reference for key, f in texts.items() if f.indirect_reference.idnum in on_page}
    assert len(first) > 40
    with pdfplumber.open(io.BytesIO(document.pdf)) as pdf:
        ours = pdf.pages[0].filter(lambda thing: "SourceSansPro" in thing.get("fontname", ""))
        for key, reference in first.items():
            box = displayed(reader.pages[0], reference.get_object()["/Rect"]).inset(-1, -2)
            inside = ours.within_bbox((box.x, box.y, box.right, box.bottom), strict=False)
            assert "".join(char["text"] for char in inside.chars).strip(" _%") == values[key], key

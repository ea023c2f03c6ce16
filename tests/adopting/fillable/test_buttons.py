"""Check boxes, radio groups, drop-downs and picture buttons."""

import pytest
import yaml
from pikepdf import Dictionary, Name

from tests.support.fillable import COMBO, EDITABLE, MULTI_SELECT, PUSH, RADIO, Fillable, line, script, square
from tests.support.foreign import colour_at
from tests.support.incidents import codes
from tests.support.pdfs import text_in

STATES = [["JAL", "Jalisco"], ["NL", "Nuevo León"], "Otro"]


def ticked(document, count=3, page=1):
    boxes = (square(index) for index in range(count))
    return [n for n, (x, y, *_) in enumerate(boxes) if text_in(document, page, (x - 1, y - 3, 14, 20)) == "X"]


def outcomes(form, key, typed):
    documents = {text: form.fill({key: text}) for text in typed}
    return {text: (*ticked(document), *codes(document.findings)) for text, document in documents.items()}


def test_a_check_box_takes_its_own_on_state_and_a_phones_ticks(form):
    form.check("acepta", square(0), "Acepto")
    expected = dict.fromkeys(["Acepto", "/Acepto", "acepto", "sí", "✔️", "✅", "☑️", "👍🏽"], (0,))
    expected |= dict.fromkeys(["no", "Off", "/Off", "❌"], ())
    expected["quizá"] = ("value.not-a-tick",)
    assert outcomes(form.adopt(), "acepta", expected) == expected


def test_an_on_state_that_reads_as_a_no_ticks_with_a_warning(form):
    form.check("sin_daños", square(0), "No")
    expected = {"No": (0, "field.own-state"), "/No": (0,), "no": (), "sí": (0,)}
    assert outcomes(form.adopt(), "sin_daños", expected) == expected


def test_buttons_with_equal_exports_are_told_apart_by_label_or_on_state(form):
    form.radio("turno", "012", ["Mañana", "Tarde", "Noche"], Opt=["Yes"] * 3)
    expected = {"Tarde": (1,), "manana": (0,), "2": (2,), "/0": (0,), "Off": (), "yes": ("print.no-option",)}
    assert outcomes(form.adopt(), "turno", expected) == expected


def test_an_export_value_comes_before_an_on_state_unless_that_has_its_slash(form):
    form.radio("nivel", "012", Opt=["1", "2", "3"])
    expected = {"1": (0,), "3": (2,), "/1": (1,), "0": (0,)}
    assert outcomes(form.adopt(), "nivel", expected) == expected


def test_a_one_that_is_both_a_yes_and_the_on_state_of_no_is_reported(form):
    form.radio("herido", "01", Opt=["Yes", "No"])
    expected = {"1": (1, "field.own-state"), "/1": (1,), "sí": (0,), "✅": (0,), "❌": (1,), "Off": ()}
    assert outcomes(form.adopt(), "herido", expected) == expected


def test_a_blood_groups_sign_counts(form):
    form.radio("sangre", ["O+", "O-", "A+"])
    expected = {"O-": (1,), "o+": (0,), "O −": (1,), "O": ("print.no-option",), "A-": ("print.no-option",)}
    assert outcomes(form.adopt(), "sangre", expected) == expected


@pytest.mark.parametrize("state", ["N#E3o", "N#C3#A3o"])
def test_an_on_state_with_an_accent(form, state):
    form.radio("ferido", ["Sim", state])
    assert outcomes(form.adopt(), "ferido", ["Não", "no"]) == {"Não": (1,), "no": (1,)}


def test_buttons_without_looks_are_told_apart_by_their_order(form):
    group = form.parent("lado", FT=Name.Btn, Ff=RADIO, Opt=["Norte", "Sur"])
    for index in range(2):
        form.text(None, square(index), parent=group, FT=Name.Btn)
    assert outcomes(form.adopt(), "lado", ["Sur"]) == {"Sur": (1,)}


def test_a_group_may_go_on_over_the_page(tmp_path):
    form = Fillable(tmp_path, pages=2)
    form.check(None, square(0), "c", page=2, parent=form.radio("causa", "ab"))
    document = form.adopt().fill({"causa": "c"})
    assert (ticked(document), ticked(document, page=2), document.findings) == ([], [0], ())


@pytest.mark.parametrize(
    ("flags", "typed", "printed", "found"),
    [
        (COMBO, "NL", "Nuevo León", []),
        (COMBO, "nuevo leon", "Nuevo León", []),
        (COMBO, "otro", "Otro", []),
        (COMBO, "Jalsco", "Jalsco", ["field.not-listed"]),
        (COMBO | EDITABLE, "Sonora", "Sonora", []),
        (COMBO | EDITABLE, "JAL", "Jalisco", []),
        (MULTI_SELECT, ["JAL", "NL"], "Jalisco, Nuevo León", []),
        (MULTI_SELECT, "JAL; Sonora", "JAL; Sonora", ["field.not-listed"]),
    ],
)
def test_a_drop_down_prints_what_it_displays(form, flags, typed, printed, found):
    form.text("estado", line(0), FT=Name.Ch, Ff=flags, Opt=STATES)
    document = form.adopt().fill({"estado": typed})
    assert (text_in(document, 1, line(0)), codes(document.findings)) == (printed, found)


def test_a_column_of_drop_downs_works_by_row_and_by_cell(form):
    for row in range(2):
        form.text(f"EstadoRow{row + 1}", line(row), FT=Name.Ch, Ff=COMBO, Opt=STATES)
    assert text_in(form.adopt().fill({"EstadoRow2": "JAL"}), 1, line(1)) == "Jalisco"
    assert text_in(form.fill({"rows": [{"Estado": "JAL"}]}), 1, line(0)) == "Jalisco"


def test_default_values_are_offered_in_the_data_file_and_stale_ones_are_not(form):
    form.radio("turno", "01", Opt=["Día", "Noche"], DV=Name("/1"))
    form.check("copia", square(0, 1), DV=Name.Yes)
    form.text("estado", line(2), FT=Name.Ch, Ff=COMBO, Opt=STATES, DV="NL")
    form.text("código", line(3), DV="007")
    form.text("nombre", line(4), V="Ana Ejemplo")
    form.text("PaísRow1", line(5), DV="Perú")
    form.text("PaísRow2", line(6))
    data = form.adopt().adoption.data
    assert yaml.safe_load(data.read_bytes()) == {
        "turno": "Noche",
        "copia": "X",
        "estado": "Nuevo León",
        "código": "007",
        "nombre": "",
        "PaísRow1": "Perú",
        "PaísRow2": "",
    }
    assert "# Jalisco | Nuevo León | Otro\nestado:" in data.read_text("utf-8")
    document = form.fill(data)
    assert (ticked(document), text_in(document, 1, line(3)), document.findings) == ([1], "007", ())


@pytest.mark.parametrize(
    "entries", [{"MK": Dictionary(TP=1)}, {"A": script("event.target.buttonImportIcon();")}]
)
def test_a_picture_button_takes_a_picture(form, picture, entries):
    form.text("foto", (100, 100, 90, 90), FT=Name.Btn, Ff=PUSH, **entries)
    form.text("imprimir", line(9), FT=Name.Btn, Ff=PUSH, MK=Dictionary(TP=1), A=script("print()"))
    assert list(yaml.safe_load(form.adopt().adoption.data.read_bytes())) == ["foto"]
    document = form.fill(form.csv(["foto"], [picture.name]))
    assert (colour_at(document.pdf, 145, 255), document.findings) == ((0, 0, 255), ())

"""Casualties are counted, and nothing else of their rows is printed."""

import io

import pikepdf
import pytest

import sci_forms
from tests.support.reports import night, section, text_of

ROW = {
    "sex": "Sexo9",
    "age": "Edad9",
    "destination": "Clínica9",
    "transport": "Grúa9",
    "at": "03/04/2026 23:47",
}


def with_victims(*names, **more):
    return night(victim_registers=[{"place": "acv", "victims": [{"name": name} for name in names]}], **more)


def test_they_are_counted_by_class_in_all_registers_and_no_row_value_is_printed():
    classes = [["Rojo", "vermelho", "verde", ""], ["ROJA", "Negro", "Morado9", "amarillo"]]
    registers = [
        {"place": place, "victims": [ROW | {"name": "Nombre9", "triage": triage} for triage in listed]}
        for place, listed in zip(("acv", "UM"), classes, strict=True)
    ]
    report = sci_forms.report(night(victim_registers=registers, briefing={"nature": "Choque"}))
    assert "constan 8 víctimas" in section(report, 8)
    counts = "Rojo 3 (38%) Amarillo 1 (12%) Verde 1 (12%) Negro 1 (12%) Otra o sin clasificar 2 (25%)"
    assert counts in section(report, 8)
    assert [
        value for value in (*ROW.values(), "23:47", "Nombre9", "Morado9") if value in text_of(report)
    ] == []


def test_a_repeated_name_is_counted_and_remarked():
    text = section(with_victims("Zoe Irreal", "IRREAL, Zoe", "NN", "NN", "Sin identificar"), 8)
    assert "constan 5 víctimas" in text and "Una fila repite un nombre" in text


@pytest.mark.parametrize(
    "written",
    [
        "Zoe María Irreal Pérez",
        "IRREAL PEREZ, ZOE MARIA",
        "zoe maria irreal perez",
        "Zoe Irreal",
        "Zoe\nIrreal",
    ],
)
def test_a_victims_name_in_any_text_is_withheld(written):
    text = f"Sale {written} hacia el hospital"
    data = with_victims(
        "Zoe María Irreal Pérez",
        briefing={"nature": text, "objectives": [text], "actions": [{"at": "23:00", "text": text}]},
        periods=[{"objectives": [text], "activity_logs": [{"unit": "A", "entries": [text]}]}],
    )
    data["incident"]["name"] = text
    data["final_report"] |= {"conclusions": text, "lessons": [text], "corrective_actions": [text]}
    report = sci_forms.report(data)
    with pikepdf.open(io.BytesIO(report.pdf)) as pdf:
        everything = f"{text_of(report)} {pdf.docinfo} {pdf.Root.Metadata.read_bytes()} {pdf.docinfo.Title}"
    assert "irreal" not in everything.lower() and "zoe" not in everything.lower()
    assert section(report, 4).count("Sale [nombre reservado] hacia el hospital") >= 2
    assert [finding.code for finding in report.findings].count("report.name-withheld") == 9
    # The forms of the same incident are left as they were typed.
    assert "zoe" in text_of(sci_forms.fill(data, form=201)).lower()


def test_responders_places_and_common_words_keep_their_names():
    text = "Ana Sol lleva rosa blanca a la colonia Benito Juárez. Juan espera."
    data = with_victims(
        *("Ana Sol Prieto", "Benito Juárez Gómez", "Rosa Blanca Ruiz", "Juan", "Luis Gil"),
        organization=[{"position": "CI", "name": "Luis Gil"}, {"position": "JSO", "name": "Ana Sol"}],
        briefing={"actions": [text]},
    )
    data["incident"]["location"] = "Colonia Benito Juárez"
    report = sci_forms.report(data)
    assert text in section(report, 4) and "Luis Gil" in section(report, 2)
    assert "reservado" not in text_of(report)

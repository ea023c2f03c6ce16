"""An agency's own fields, lists, words and forms work wherever the built-in ones do."""

import openpyxl
import pytest
import yaml

import sci_forms
from sci_forms.amending import Amendment
from sci_forms.mapping.edition import load_edition
from tests.support.agency import EDITION, MAPPING, agency
from tests.support.incidents import codes, small
from tests.support.pdfs import assert_pdfa, page_texts
from tests.support.workbooks import read

SHELTERS = [
    {"name": "Escuela Uno", "capacity": "120", "opened_at": "03/04/2026 09:15"},
    {"name": "Gimnasio Dos", "capacity": "80"},
]


def text_of(document):
    return " ".join(page_texts(document))


@pytest.fixture
def incident(tmp_path):
    agency(tmp_path / "brigada")
    data = small() | {"edition": "brigada"}
    data["periods"][-1] |= {"Folio": "F-0042", "Albergues": SHELTERS}
    data["resources"] = [
        {"Clave del móvil": "B-7", "Combustible": "Diésel", "status": "trabajando", "Color de casco": "Rojo"}
    ]
    (path := tmp_path / "plan.yaml").write_text(yaml.dump(data, allow_unicode=True), "utf-8")
    return path


def own_workbook(path):
    book = openpyxl.Workbook()
    sheets = {
        "Plan": [
            ["Nombre del incidente:", "Inundación Ficticia"],
            ["Periodo operacional:", "1"],
            ["Folio:", "F-0042"],
            ["Mensaje de seguridad:", "Usar chaleco."],
        ],
        "Móviles": [
            ["Clave del móvil", "Clase", "Combustible", "Color de casco", "Estado"],
            ["B-7", "Bomba", "Diésel", "Rojo", "Trabajando"],
        ],
        "Refugios": [["Albergue", "Capacidad", "Apertura"], *(list(each.values()) for each in SHELTERS)],
    }
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


def test_the_agencys_workbook_becomes_a_pai_with_its_own_form(tmp_path):
    folder, book = agency(tmp_path / "brigada"), own_workbook(tmp_path / "libro.xlsx")
    document = sci_forms.pai(book, edition=folder)
    assert_pdfa(document)
    assert [code for code in codes(document.findings) if not code.startswith(("plan.", "foreign."))] == []
    assert all(
        word in page_texts(document)[-1] for word in ("F-0042", "Escuela Uno", "120", "03/04/2026 09:15")
    )
    assert "Folio: F-0042" in text_of(sci_forms.fill(book, form=202, edition=folder))
    assert "Combustible: Diésel" in text_of(sci_forms.fill(book, form=211, edition=folder))


def test_yaml_has_the_fields_under_their_labels_and_the_agencys_words(incident):
    data, findings = read(incident)
    assert findings == []
    assert data["resources"] == [{"id": "B-7", "status": "trabajando", "fuel": "Diésel"}]
    assert data["periods"][-1]["shelters"][0] == SHELTERS[0] | {"capacity": 120}


def test_they_go_through_a_workbook_and_back(incident, tmp_path):
    book = sci_forms.convert(incident, tmp_path / "otra" / "plan.xlsx").path
    assert "901 Albergues" in openpyxl.load_workbook(book).sheetnames
    back = sci_forms.convert(book, tmp_path / "back.yaml").path
    assert read(back)[0] == read(incident)[0] | {"edition": "./brigada"}


@pytest.mark.parametrize("ending", ["yaml", "xlsx"])
def test_the_next_period_keeps_the_shelters_but_not_the_folio(incident, tmp_path, ending):
    saved = sci_forms.next_period(sci_forms.convert(incident, tmp_path / f"copia.{ending}").path)
    *_, before, after = read(saved.path)[0]["periods"]
    assert (after["shelters"], after.get("folio"), saved.findings) == (before["shelters"], None, ())


def test_the_empty_templates_offer_them(tmp_path):
    folder = agency(tmp_path / "brigada")
    book = openpyxl.load_workbook(sci_forms.new(tmp_path / "a.xlsx", edition=folder).path)
    assert [cell.value for cell in book["901 Albergues"][3]] == [
        "Periodo",
        "Albergue",
        "Capacidad",
        "Apertura",
    ]
    assert "Combustible" in [cell.value for cell in book["211 Recursos"][3]]
    assert "folio:" in sci_forms.new(tmp_path / "a.yaml", edition=folder).path.read_text("utf-8")
    assert [
        code for code in codes(sci_forms.check(tmp_path / "a.xlsx")) if not code.startswith("plan.")
    ] == []


def test_two_files_are_joined_and_may_not_differ(incident):
    number = small()["periods"][-1]["number"]
    more = {"periods": [{"number": number, "shelters": [SHELTERS[0], {"name": "Salón Tres"}]}]}
    assert len(read(incident, more)[0]["periods"][-1]["shelters"]) == 3
    assert "read.conflict" in codes(
        sci_forms.check([incident, {"periods": [{"number": number, "folio": "X"}]}])
    )


def test_a_batch_of_rows_knows_them(tmp_path):
    folder, table = agency(tmp_path / "brigada"), tmp_path / "filas.csv"
    table.write_text(
        "Clave del móvil,Combustible,Color de casco,Observasiones\nB-7,Diésel,Rojo,Nada\n", "utf-8"
    )
    done = sci_forms.batch(table, tmp_path / "todo.pdf", per_row=True, form=211, edition=folder)
    assert codes(done.findings) == ["read.head-guessed"]
    assert all(word in text_of(tmp_path / "todo.pdf") for word in ("B-7", "Nada", "Combustible: Diésel"))


def test_the_archive_has_the_own_form_and_keeps_a_confidential_one_apart(incident, tmp_path):
    edition = EDITION.replace('  - {form: "901"}\n', "")
    agency(tmp_path / "brigada", edition)
    assert [
        f.parent.name[:7] for f in sci_forms.archive(incident, tmp_path / "a").files if "901" in f.name
    ] == ["periodo"]
    agency(
        tmp_path / "brigada",
        edition.replace("    label: Albergues", "    label: Albergues\n    confidential: true"),
    )
    assert not [
        f for f in sci_forms.archive(incident, tmp_path / "b", victims=False).files if "901" in f.name
    ]


def test_one_form_for_each_item(incident, tmp_path):
    mapping = "blank: own.pdf\neach: shelter\nblocks: [{value: shelter.name, box: [40, 40, 200, 20]}]\n"
    agency(
        tmp_path / "brigada",
        EDITION.replace("    label: Albergues", "    label: Albergues\n    each: shelter"),
        mapping,
    )
    texts = page_texts(sci_forms.fill(incident, form=901))
    assert [("Escuela Uno" in text, "Gimnasio Dos" in text) for text in texts if "Hoja de" not in text] == [
        (True, False),
        (False, True),
    ]
    assert "120" in " ".join(texts)


@pytest.mark.parametrize(
    ("declared", "form"),
    [
        ("fields: {incident.x: Clave}", "205"),
        ("fields: {organization.x: Clave}", "203"),
        ("fields: {periods.medical.x: Clave}", "206"),
        ("fields: {periods.assignments.x: Clave}", "204"),
        ("fields: {periods.assignments.resources.x: Clave}", "204"),
        ("fields: {periods.approved_by.x: Clave}", "202"),
        ("fields: {periods.x: {label: '{Clave}', form: '205'}}", "205"),
        ("records: {periods.y: {form: '205', fields: {x: Clave}}}", "205"),
        ("records: {periods.assignments.y: {fields: {x: Clave}}}", "204"),
    ],
)
def test_a_field_without_a_block_still_prints_on_its_form(tmp_path, declared, form):
    folder = agency(tmp_path / "brigada", f"based_on: ofda\n{declared}", mapping="")
    (path,) = [
        f.path for f in load_edition(folder).schema.fields.values() if f.name == "x" and f.twin_of == f.path
    ]
    data = holder = small()
    for name in path.split(".")[:-1]:
        inner = holder.setdefault(name, {})
        inner = holder[name] = {"name": inner} if isinstance(inner, str) else inner
        holder = inner[-1] if isinstance(inner, list) else inner
    holder["x"] = "ZX-981"
    document = sci_forms.fill(data, form=form, edition=folder)
    assert "ZX-981" in text_of(document) and "print.no-block" not in codes(document.findings)


@pytest.mark.parametrize(
    ("line", "code"),
    [
        ("fields: {recursos.fuel: Combustible}", "edition.no-such-record"),
        ("fields: {resources.id: Clave}", "edition.declared-twice"),
        ("fields: {resources.fuel level: Nivel}", "edition.bad-name"),
        ("fields: {resources.remarks: Remarcas}", "edition.bad-name"),
        ("fields: {resources.fuel: {kind: litres}}", "mapping.bad-choice"),
        ("fields: {resources.fuel: {kind: term}}", "edition.bad-terms"),
        ("fields: {resources.fuel: {lable: Combustible}}", "mapping.unknown-key"),
        ("fields: {resources.fuel: {label: [a, b]}}", "edition.bad-label"),
        ("fields: {resources.fuel: Matrícula}", "edition.label-twice"),
        ("fields: {resources.fuel: {form: ../x}}", "edition.bad-form"),
        ("records: {wells: {label: Pozos}}", "mapping.missing-key"),
        ("records: {wells: {key: id, fields: {name: Pozo}}}", "edition.bad-key"),
        ("records: {wells: {each: period, fields: {name: Pozo}}}", "edition.bad-each"),
        ("records: {resources.crew: {fields: {name: Nombre}}}", "edition.list-in-list"),
        ("words: {resources.idd: Clave}", "edition.no-such-field"),
        ("words: {resources.status.busy: Ocupado}", "edition.no-such-field"),
        ("words: {resources.id: Clave, resources.plate: clave}", "edition.label-twice"),
        ("pai: [{form: '999'}]", "mapping.no-such-form"),
        ("pai: [{form: '202', only: period.nothing}]", "mapping.unknown-value"),
    ],
)
def test_a_mistake_in_the_edition_gets_its_line(tmp_path, line, code):
    folder = agency(tmp_path / "brigada", f"based_on: ofda\n\n{line}\n", mapping="")
    (error,) = [f for f in sci_forms.check(small(), edition=folder) if f.severity == "error"]
    assert (error.code, error.place.file, error.place.line) == (code, str(folder / "edition.yaml"), 3)


def test_a_form_for_each_unknown_thing_is_refused(incident, tmp_path):
    agency(tmp_path / "brigada", mapping=MAPPING.replace("each: period", "each: shelter"))
    assert "mapping.bad-each" in codes(sci_forms.check(incident))


def test_a_flat_form_in_the_folder_is_filled_by_number_and_refused_in_the_pai(tmp_path):
    mapping = "blank: own.pdf\neach: data\nblocks: [{value: vale, box: [40, 40, 200, 20]}]\n"
    folder = agency(tmp_path / "brigada", "based_on: ofda\n", mapping)
    assert "V-12" in text_of(sci_forms.fill({"vale": "V-12"}, form=901, edition=folder))
    assert sci_forms.archive(small(), tmp_path / "archivo", edition=folder).files
    assert sci_forms.new(tmp_path / "a.xlsx", edition=folder).path.exists()
    agency(folder, "based_on: ofda\npai: [{form: '901'}]\n", mapping)
    assert codes(sci_forms.check(small(), edition=folder))[-1] == "edition.flat-in-pai"


@pytest.mark.parametrize("name", ["brigada", "./brigada", "BRIGADA", "brigada\\edition.yaml"])
def test_an_edition_beside_the_incident_is_found_from_anywhere(incident, name):
    incident.write_text(incident.read_text("utf-8").replace("edition: brigada", f"edition: {name}"), "utf-8")
    assert "Escuela Uno" in text_of(sci_forms.pai(incident))
    assert "Escuela Uno" in text_of(sci_forms.pai(incident, edition="brigada"))


def test_the_agency_folder_serves_incidents_that_do_not_name_it(tmp_path):
    agency(tmp_path / "sci-agencia")
    (tmp_path / "2026").mkdir()
    book = own_workbook(tmp_path / "2026" / "libro.xlsx")
    assert "Escuela Uno" in text_of(sci_forms.pai(book))
    in_portuguese = text_of(sci_forms.pai([book, {"edition": "br"}]))
    assert "Escuela Uno" in in_portuguese and "RASCUNHO" in in_portuguese
    assert "Escuela Uno" not in text_of(sci_forms.pai(book, edition="ofda"))


def test_an_amendment_keeps_what_was_there(tmp_path):
    folder = agency(tmp_path / "brigada")
    change = Amendment(folder)
    change.mean("3. Clave del móvil:", "resources.plate")
    path = change.add_field("resources", "Color de casco")
    change.ignore("No")
    assert change.add_field("resources", "Remarks") == "resources.remarks_2"
    assert change.add_list("periods", "Pozos #1", ["Pozo", "Litros: máx."])[0] == "periods.pozos_1"
    change.save()
    schema = load_edition(folder).schema
    assert schema.words == {
        "resources.status.assigned": ("Trabajando",),
        "resources.plate": ("Clave del móvil",),
    }
    assert (schema[path].label.es, schema.ignored) == ("Color de casco", ("No",))
    assert schema["periods.pozos_1.litros_max"].label.es == "Litros: máx."
    assert "# kept when the file is amended" in (folder / "edition.yaml").read_text("utf-8")


def test_an_amendment_that_would_not_load_writes_nothing(tmp_path):
    change = Amendment(tmp_path / "nueva", based_on="mx")
    change.add_field("resources", "Matrícula")
    with pytest.raises(sci_forms.SciFormsError):
        change.save()
    assert not (tmp_path / "nueva").exists()

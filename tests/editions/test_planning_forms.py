"""The 205A, 208, 209, 215, 215A and 220: what they work out, and what they leave as it was."""

import openpyxl
import pytest
import yaml

import sci_forms
from sci_forms.base.findings import Findings
from sci_forms.binding.job import open_job
from sci_forms.mapping import load, spec
from sci_forms.mapping.edition import built_in
from sci_forms.mapping.form import load_form
from sci_forms.model.record import typed_values
from sci_forms.selection.forms import mapping_of
from sci_forms.selection.plans import plan
from sci_forms.selection.select import select
from tests.support.agency import agency
from tests.support.drills import drill
from tests.support.incidents import codes, small
from tests.support.pdfs import page_texts

FORMS = ("205a", "208", "209", "215", "215a", "220")


def contents(data, form, period=None, edition="ofda"):
    """Each block's content by the last name of its value, and the findings."""
    findings = Findings()
    job = open_job(data, Findings(), edition=edition)
    filled = select(load_form(mapping_of(job.edition, form)), job.scope(period), findings)
    blocks = (pair for sheet in filled.sheets for pair in sheet.blocks if pair[0].value)
    return {block.value[0].rpartition(".")[2]: content for block, content in blocks}, list(findings)


def two_periods():
    """From 07:00 to 19:00 on 10 May, and then the night."""
    data = small()
    data["periods"].append({"number": "2", "start": "10/05/2026 1900", "end": "11/05/2026 0700"})
    return data


def with_needs(*needs, crews=("BRI-01", "CAM-01", "CAM-02")):
    data = small()
    data["resources"] += [{"id": "CAM-01", "kind": "Camión"}, {"id": "CAM-02", "kind": "camion"}]
    period = data["periods"][0]
    period["assignments"][0] |= {"work": "Abrir brecha", "resources": [{"id": crew} for crew in crews]}
    rows = [dict(zip(("unit", "kind", "required"), need, strict=True)) for need in needs]
    period["worksheet"] = {"requirements": rows}
    return data


def test_the_205a_needs_no_typing():
    data = small()
    data["organization"] = data["organization"][:1] + data["organization"][-1:]
    data["organization"][1]["contact"] = "555 01"
    unit = data["periods"][0]["assignments"][0]
    unit["resources"] += [
        {"id": "BRI-02", "leader": "Dora Simulada", "contact": "555 01"},
        {"id": "BRI-03", "leader": "Dora Simulada", "contact": "555 02"},
        {"id": "BRI-04", "contact": "Canal 9"},
        {"id": "BRI-05"},
    ]
    unit["contacts"] = [{"name": "Álvaro Vigía", "function": "Torre", "contact": "555 03"}]
    assert contents(data, "205a")[0]["lines"] == [
        ("Torre", "Álvaro Vigía", "555 03"),
        ("Comandante del Incidente · Bomberos", "Ana Ficticia", ""),
        ("BRI-04 · División Alfa", "BRI-04", "Canal 9"),
        ("BRI-01 · División Alfa", "Bruno Ejemplo", ""),
        ("Supervisor de División · División Alfa · BRI-02", "Dora Simulada", "555 01"),
        ("BRI-03 · División Alfa", "Dora Simulada", "555 02"),
    ]
    assert not [
        code for code in codes(sci_forms.fill(small(), form="SCI-205A").findings) if "no-data" in code
    ]


@pytest.mark.parametrize(
    ("times", "first", "second"),
    [
        ({"arrived_at": "10/05/2026 06:00"}, "1", "1"),
        ({"arrived_at": "10/05/2026 19:00"}, "", "1"),
        ({"arrived_at": "11/05/2026 09:00"}, "", ""),
        ({"arrived_at": "10/05/2026 08:00", "released_at": "10/05/2026 19:00"}, "1", ""),
        ({"arrived_at": "10/05/2026 08:00", "released_at": "02:00"}, "1", "1"),
        ({"requested_at": "10/05/2026 18:00", "arrived_at": "01:30"}, "", "1"),
        ({"requested_at": "10/05/2026 08:00", "expected_at": "10/05/2026 09:00"}, "", ""),
        ({"requested_at": "10/05/2026 20:00", "status": "assigned"}, "", "1"),
        ({"arrived_at": "11/05/2026"}, "", "1"),
        ({"status": "available"}, "0 + ?", "1"),
        ({"id": "BRI-01"}, "1", "1"),
        ({"arrived_at": "10/05/2026 08:00", "released_by": "CI"}, "1", "0 + ?"),
    ],
)
def test_the_209_counts_the_resources_of_its_period(times, first, second):
    data = two_periods() | {"resources": [{"id": "X-1", "kind": "Lancha", "people": "4"} | times]}
    del data["victim_registers"]
    for number, expected in ((1, first), (2, second)):
        found, findings = contents(data, 209, number)
        assert found["total_resources"] == expected
        assert codes(findings) == (["tally.no-time"] if "?" in expected else [])


def test_the_209_totals_by_agency_and_kind():
    came = {"arrived_at": "10/05/2026 08:00"}
    data = small()
    data["organization"][2:] = [
        {"position": "planning_chief", "name": "Ana Ficticia"},
        {"position": "agency_representative", "name": "Ana Ficticia", "agency": "Marina"},
    ]
    data["resources"] = [
        {"id": "L-1", "kind": "Lancha", "agency": "Marina", "people": "4 personas", **came},
        {"id": "L-2", "kind": "lanchas", "agency": "MARINA", "people": "3", "released_at": "09:00", **came},
        {"id": "L-2", "kind": "Lancha", "agency": "Marina", "people": "3", "arrived_at": "10/05/2026 12:00"},
        {"id": "L-3", "kind": "Lancha", "agency": "Bomberos", "people": "2 buzos y 1 patrón", **came},
        {"id": "Camión", "kind": "Camión", "agency": "Bomberos", "people": "2", **came},
        {"id": "Camión", "kind": "Camión", "people": "1", **came},
    ]
    found, findings = contents(data, 209)
    assert found["by_agency_and_kind"] == [
        ("Bomberos", "Camión", "1", "2"),
        ("Bomberos", "Lancha", "1", "0 + ?"),
        ("Marina", "Lancha", "2", "7"),
        ("Sin indicar", "Camión", "1", "1"),
    ]
    assert found["by_kind"] == [("Camión", "2", "3"), ("Lancha", "3", "7 + ?")]
    assert found["by_agency"] == [
        ("Bomberos", "2 + ?", "1", "3 + ?"),
        ("Marina", "7", "1", "8"),
        ("Sin indicar", "1", "1", "2"),
    ]
    assert (found["total_resources"], found["total_people"]) == ("5", "13 + ?")
    assert [(f.code, f.place.key) for f in findings] == [("tally.not-a-number", "resources[3].people")]


def test_the_209_counts_victims_and_names_none():
    data = two_periods() | {"resources": []}
    data["victim_registers"] = [
        {
            "place": "acv",
            "victims": [
                {"name": "Zoila Uno", "triage": "black", "at": "10/05/2026 09:00"},
                {"name": "Zoila Dos", "triage": "red", "at": "10/05/2026 06:30"},
                {"name": "Zoila Tres", "triage": "red", "at": "02:00"},
                {"name": "Zoila Cuatro", "triage": "Zoila grave", "at": "10/05/2026 21:00"},
            ],
        },
        {"place": "medical_unit", "victims": [{"name": "Zoila Cinco", "triage": "green"}]},
    ]
    assert contents(data, 209, 1)[0]["casualties"] == [
        ("Rojo", "0", "1", "0", "0"),
        ("Verde", "0", "0", "0 + ?", "0 + ?"),
        ("Negro", "1", "1", "0", "0"),
    ]
    found, findings = contents(data, 209, 2)
    assert found["casualties"] == [
        ("Rojo", "1", "2", "0", "0"),
        ("Verde", "0", "0", "0 + ?", "1"),
        ("Negro", "0", "1", "0", "0"),
        ("Sin clasificar", "1", "1", "0", "0"),
    ]
    assert (found["public_new"], found["public_total"], found["responders_total"]) == ("2", "4", "1")
    assert codes(findings) == ["tally.no-time"]
    document = sci_forms.fill(data, form=209)
    assert "Zoila" not in " ".join([*page_texts(document), *(f.text() for f in document.findings)])
    assert contents(data | {"victim_registers": []}, 209)[0]["public_total"] == ""


def test_the_215_has_what_the_204s_assign_and_check_warns_of_the_rest():
    needs = [("Div. Alfa", "CAMIONES", 2), ("División Alfa", "Brigadas", 1), ("División Alfa", "camión", 1)]
    data = with_needs(
        *needs, ("Grupo Agua", "Camiones", 2), crews=("BRI-01", "CAM01", "CAM-02", "CAM-02", "PD")
    )
    found, findings = contents(data, 215)
    assert [row[1:7] for row in found["lines"]] == [
        ("División Alfa", "Abrir brecha", "CAMIONES", "3", "2", "1"),
        ("División Alfa", "", "Brigadas", "1", "1", "0"),
        ("Grupo Agua", "", "Camiones", "2", "0", "2"),
    ]
    assert [found[f"total_{name}"] for name in ("required", "have", "need")] == [
        "6 (CAMIONES: 5; Brigadas: 1)",
        "3 (CAMIONES: 2; Brigadas: 1)",
        "3 (CAMIONES: 3; Brigadas: 0)",
    ]
    assert findings == []
    warnings = [f for f in sci_forms.check(data) if f.code == "plan.declared-warning"]
    assert [f.place.key for f in warnings] == [
        f"periods[0].worksheet.requirements[{n}].required" for n in (0, 3)
    ]
    assert '"Grupo Agua" requires 2 of "Camiones", and its SCI-204 assigns 0.' in warnings[1].cause("en")
    assert "plan.declared-warning" in codes(sci_forms.fill(data, form=215).findings)
    assert "plan.declared-warning" not in codes(sci_forms.pai(data).findings)


def test_a_resource_of_no_known_kind_leaves_the_215_in_doubt():
    data = with_needs(
        ("División Alfa", "Camiones", 2), ("Grupo Agua", "Camiones", 1), crews=("CAM-01", "Z-9")
    )
    found, findings = contents(data, 215)
    assert [row[4:7] for row in found["lines"]] == [("2", "1 + ?", "1 – ?"), ("1", "0", "1")]
    assert [(f.code, "SCI-211" in f.cause()) for f in findings] == [("tally.no-key", True)]
    assert findings[0].place.key == "periods[0].assignments[0].resources[1]"


@pytest.mark.parametrize("edition", built_in())
def test_a_hazard_reaches_its_units_204_alone(edition):
    data = small()
    period = data["periods"][0]
    period["assignments"].append({"unit": "División Beta", "resources": [{"id": "BRI-02"}]})
    period["safety_analysis"] = {
        "hazards": [
            {"unit": "Div. Alfa", "hazard": "Abejas", "mitigation": "Velo"},
            {"hazard": "Calor", "mitigation": "Sombra"},
        ]
    }
    pages = page_texts(sci_forms.fill(data, form=204, edition=edition))
    said = [[word in page for word in ("Abejas", "Velo", "Calor", "Sombra")] for page in pages]
    assert said == [[True] * 4, [False, False, True, True]]


def test_the_220_takes_its_people_and_aircraft_from_the_other_forms():
    found, _ = contents(drill("es"), 220)
    assert found["helicopters"][0][:2] == ("HEL-01 · EJ-HEL", "Ligero · Helicóptero · III")
    assert found["helibase_manager"] == "Hortensia Cifuentes · 5550-0123"
    assert found["prepared_by"][0].name == "Gabriel Benavídez"


def forms_in(data, edition):
    forms = plan(open_job(data, Findings(), edition=edition).scope()).forms
    return [form.part.form for form in forms]


@pytest.mark.parametrize("edition", built_in())
def test_the_208_and_220_enter_the_pai_only_with_data_of_their_own(edition):
    data = small()
    data["periods"][0] |= {"safety_plan_required": "Sí", "status_summary": {"events": "Nada"}}
    for source in (data, {"format": 1}):
        assert not set(FORMS) & set(forms_in(source, edition))
        assert not [page for page in page_texts(sci_forms.pai(source, edition=edition)) if "SCI-208" in page]
    data["periods"][0] |= {"safety_plan": {"text": "Casco"}, "air_operations": {"sunrise": "06:00"}}
    assert forms_in(data, edition)[-3:] == ["206", "208", "220"]


@pytest.mark.parametrize(
    ("edition", "box", "named"), [("br", "SCI 208", "SCI-220"), ("mx-forestal", "SCI 220", "SCI-208")]
)
def test_the_202_ticks_the_one_that_it_has_a_box_for_and_names_the_other(edition, box, named):
    def told(data):
        job = open_job(data, Findings(), edition=edition)
        blocks = select(load_form(job.edition.mapping(202)), job.scope(), Findings()).sheets[0].blocks
        ticked = [block.label for block, content in blocks if isinstance(block, spec.Tick) and content]
        (others,) = (content for block, content in blocks if "other_annexes" in "".join(block.value))
        return box in ticked, [line.split()[1] for line in others.splitlines()]

    assert told(small()) == (False, [])
    assert told(drill("es")) == (True, [named])


def test_an_agencys_own_208_does_not_enter_its_pai_unasked(tmp_path):
    folder = agency(tmp_path / "own", "based_on: ofda\n", "blank: own.pdf\neach: data\n")
    (folder / "sci-901.yaml").rename(folder / "sci-208.yaml")
    assert sci_forms.pai(small(), edition=folder).pages == sci_forms.pai(small()).pages


def test_a_form_that_is_not_in_use_does_not_hide_a_value_that_will_not_print():
    data = small()
    data["periods"][0]["safety_plan_location"] = "Tablero"
    assert "print.no-block" in codes(sci_forms.pai(data).findings)
    data["periods"][0]["safety_plan"] = {"text": "Casco"}
    assert "print.no-block" not in codes(sci_forms.pai(data).findings)


def test_a_small_incident_loads_only_the_mappings_that_it_uses(monkeypatch):
    read, read_file = set(), load.read_file
    monkeypatch.setattr(load, "read_file", lambda path: read.add(path.stem) or read_file(path))
    sci_forms.pai(small())
    assert read == {"edition", "sci-202", "sci-203", "sci-204", "sci-205", "sci-206"}
    sci_forms.check(small())
    assert not read & {f"sci-{form}" for form in FORMS}


@pytest.mark.parametrize("form", FORMS)
def test_a_sheet_is_in_the_empty_template_only_on_request(tmp_path, form):
    def has_it(name, **options):
        sheets = openpyxl.load_workbook(sci_forms.new(tmp_path / name, **options).path).sheetnames
        return form.upper() in {sheet.split()[0] for sheet in sheets}

    assert (has_it("usual.xlsx"), has_it("asked.xlsx", forms=[form])) == (False, True)


def test_the_archive_holds_a_205a_or_209_only_for_a_period_that_typed_something_in_it(tmp_path):
    data = two_periods()
    data["periods"][1] |= {
        "status_summary": {"version": "final"},
        "contact_list": {"prepared_by": "Celia Prueba"},
    }
    source = tmp_path / "incident.yaml"
    source.write_text(yaml.safe_dump(data, allow_unicode=True), "utf-8")
    sci_forms.archive(source, tmp_path / "kept")
    names = {path.relative_to(tmp_path / "kept").as_posix() for path in tmp_path.glob("kept/*/*.pdf")}
    planning = {name for name in names if name.partition("sci-")[2].removesuffix(".pdf") in FORMS}
    assert planning == {"periodo-02/sci-205a.pdf", "periodo-02/sci-209.pdf"}


def test_the_next_period_keeps_the_plans_and_drops_the_news(tmp_path):
    source = sci_forms.new(tmp_path / "drill.yaml", example=True).path
    sci_forms.next_period(source, tmp_path / "next.yaml")
    period = open_job(tmp_path / "next.yaml", Findings()).incident.periods[-1]
    carried = {path for path, _, _ in typed_values(period)}
    assert carried >= {
        "contact_list.others.contact",
        "safety_plan.text",
        "status_summary.county",
        "status_summary.affected.public_total",
        "worksheet.requirements.required",
        "safety_analysis.hazards.mitigation",
        "air_operations.frequencies.am",
        "air_operations.helicopters.base",
    }
    stale = ("events", "serial", "public_new", "measures", "report_at", "sunrise", "missions", "approved_by")
    assert not [path for path in carried if set(stale) & set(path.split("."))]

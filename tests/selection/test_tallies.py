"""Counting, totalling, grouping and filtering, as an agency declares them."""

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

import sci_forms
from sci_forms.base.findings import Findings
from sci_forms.binding.job import open_job
from sci_forms.mapping.edition import load_edition
from sci_forms.selection.coverage import is_confidential
from sci_forms.selection.paths import follow
from sci_forms.selection.tallying.sameness import key_of
from tests.support.agency import agency
from tests.support.incidents import codes, small
from tests.support.pdfs import page_texts

FORM = """\
form: "901"
blank: own.pdf
each: period
blocks:
  - {block}
"""
TEXT = '{value: "Cifra: {period.x}.", join: "/", box: [40, 60, 500, 30]}'
VICTIMS = "victim_registers.victims"


def edition(folder, tallies, block=TEXT, **more):
    declared = {"based_on": "ofda", "tallies": tallies, **more}
    return agency(folder / "own", yaml.safe_dump(declared, allow_unicode=True), FORM.format(block=block))


def table(*columns):
    placed = [{"value": value, "x": 40 + 130 * i, "width": 130} for i, value in enumerate(columns)]
    block = {"kind": "table", "value": "period.x", "box": [40, 100, 520, 400], "columns": placed}
    return yaml.safe_dump(block, default_flow_style=True, width=999).strip()


def incident():
    data = small()
    data["resources"] = [
        {
            "id": "BRI-01",
            "kind": "Brigada",
            "agency": "Bomberos",
            "people": "9 personas",
            "status": "assigned",
        },
        {"id": "CAM-10", "kind": "Camión", "agency": "Municipio", "people": "2", "status": "Disponible"},
        {"id": "CAM-9", "kind": "CAMIONES", "agency": "bomberos", "people": "3", "plate": "X-1"},
    ]
    data["victim_registers"][0]["victims"] += [
        {"name": "Zoila Reservada", "age": "7", "triage": "rojo", "destination": "Clínica Secreta"},
        {"name": "Yago Oculto", "age": "9", "triage": "Yago grave"},
    ]
    return data


def printed(folder, data=None, **options):
    document = sci_forms.fill(data or incident(), form=901, edition=folder, **options)
    text = page_texts(document)[0]
    return text, [code for code in codes(document.findings) if code.startswith("tally.")]


@pytest.mark.parametrize(
    ("tally", "expected"),
    [
        ({"count": "resources"}, "3"),
        ({"sum": "resources.people"}, "14"),
        ({"sum": "resources.people", "by": "agency"}, "14 (Bomberos: 12; Municipio: 2)"),
        ({"count": "resources", "where": {"kind": "camion"}}, "1"),
        ({"count": "resources", "where": {"kind": "camion"}, "plurals": "kind"}, "2"),
        ({"count": "resources", "where": {"status": ["Asignado", "available"]}}, "2"),
        ({"count": "resources", "where": {"plate": "*", "agency": "Municipio"}}, "0"),
        ({"count": "resources", "unless": {"plate": "*", "agency": "Municipio"}}, "1"),
        ({"count": "assignments.resources", "where": {"unit": "División Alfa"}}, "1"),
        ({"take": "resources.agency"}, "Bomberos/Municipio"),
        ({"sum": "resources.people", "match": {"id": "assignments.resources.id"}}, "9"),
        ({"value": ["emphasis|weather", "number"]}, "Seco, viento del sur./1"),
        ({"count": "/organization.posts"}, "8"),
        ({"count": "resources", "match": {"agency": "resources.agency"}}, "3"),
        ({"add": ["number", "period.number"]}, "2"),
        ({"count": VICTIMS, "where": {"triage": "red"}, "during": "at"}, "1"),
    ],
)
def test_a_value(tmp_path, tally, expected):
    text, doubts = printed(edition(tmp_path, {"periods.x": tally}))
    assert f"Cifra: {expected}." in text
    assert doubts == []


def test_a_list_is_grouped_and_sorted_and_its_rows_have_values(tmp_path):
    values = {"n": {"count": "rows"}, "people": {"sum": "rows.people"}}
    grouped = {"list": "resources", "group": "kind", "plurals": "kind", "sort": "people", "values": values}
    folder = edition(tmp_path, {"periods.x": grouped}, table("kind", "n", "people"))
    assert "Camión 2 5 Brigada 1 9" in printed(folder)[0]
    folder = edition(tmp_path, {"periods.x": {"list": "resources", "sort": "id"}}, table("id"))
    assert "BRI-01 CAM-9 CAM-10" in printed(folder)[0]


@pytest.mark.parametrize(
    ("people", "expected", "code"),
    [
        *((text, "16", None) for text in ("4", "04", "4 personas", "4 pessoas", "4 elementos", "4.0")),
        *(
            (text, "12 + ?", "not-a-number")
            for text in ("3+1", "~4", "2 brigadas", "4 a 6", "cuatro", "1.200")
        ),
        ("", "12 + ?", "no-number"),
    ],
)
def test_a_count_of_people_is_right_or_flagged(tmp_path, people, expected, code):
    data = incident()
    data["resources"][1]["people"] = people
    folder = edition(tmp_path, {"periods.x": {"sum": "resources.people"}})
    text, doubts = printed(folder, data)
    assert f"Cifra: {expected}." in text
    assert doubts == ([f"tally.{code}"] if code else [])
    flagged = [f for f in sci_forms.check(data, edition=folder) if f.code.startswith("tally.")]
    assert [f.place.key for f in flagged] == (["resources[1].people"] if code else [])


def test_an_optional_number_may_be_empty_and_an_empty_list_gives_nothing(tmp_path):
    folder = edition(tmp_path, {"periods.x": {"sum": "resources.people", "optional": "people"}})
    data = incident()
    del data["resources"][1]["people"]
    text, doubts = printed(folder, data)
    assert ("Cifra: 12." in text, doubts) == (True, [])
    assert "Cifra" not in printed(folder, data | {"resources": []})[0]


def test_in_a_table_of_periods_each_row_counts_its_own(tmp_path):
    data = incident()
    data["periods"].append({"number": "2", "start": "10/05/2026 1900", "end": "11/05/2026 0700"})
    tallies = {"periods.x": {"count": "period.channels"}}
    folder = edition(tmp_path, tallies, table("number", "P{number}: {x}").replace("period.x", "periods"))
    assert "P1: 2 2 P2:" in printed(folder, data)[0]


PLURALS = """lancha/Lanchas, camión/camiones, autobús/autobuses, bote/botes, torre de luz/torres de luces,
cocina móvil/cocinas móviles, motor/motores, dron/drones, caminhão/caminhões, cão/cães, ônibus/ônibus,
cozinha móvel/cozinhas móveis, hospital/hospitais, hospital/hospitales, farol/faróis, trem/trens, luz/luzes,
equipe/equipes, barril/barris, base/bases, camión cisterna/camiones cisterna, jet ski/jet skis, taxi/taxis,
tráiler/tráileres, cuartel/cuarteles, kit/kits, can/canes, UTI/UTIs, bus/buses, drone/drones"""


@pytest.mark.parametrize("pair", PLURALS.split(","), ids=str.strip)
def test_a_plural_is_its_singular(pair):
    singular, plural = pair.split("/")
    assert key_of(singular, plurals=True) == key_of(plural, plurals=True)


def test_other_kinds_stay_apart():
    kinds = [
        "camión",
        "camioneta",
        "bomba",
        "bombero",
        "barco",
        "barca",
        "moto",
        "motor",
        "tipo A",
        "tipo AS",
    ]
    assert len({key_of(kind, plurals=True) for kind in kinds}) == len(kinds)


@pytest.mark.parametrize(
    ("tally", "block", "is_secret"),
    [
        ({"count": VICTIMS}, TEXT, False),
        ({"count": VICTIMS, "by": "triage", "unless": {"place": "acv"}, "until": "at"}, TEXT, False),
        ({"count": VICTIMS, "where": {"destination": "*"}}, TEXT, False),
        (
            {"list": VICTIMS, "group": "triage", "values": {"n": {"count": "rows"}}},
            table("triage", "n"),
            False,
        ),
        ({"count": VICTIMS, "by": "name"}, TEXT, True),
        ({"count": VICTIMS, "by": "responsible"}, TEXT, True),
        ({"count": VICTIMS, "where": {"name": "Zoila Reservada"}}, TEXT, True),
        ({"count": VICTIMS, "match": {"name": "/organization.posts.name"}}, TEXT, True),
        ({"count": "/organization.posts", "match": {"name": f"{VICTIMS}.name"}}, TEXT, True),
        ({"sum": f"{VICTIMS}.age"}, TEXT, True),
        ({"take": f"{VICTIMS}.triage"}, TEXT, True),
        ({"value": f"{VICTIMS}.name"}, TEXT, True),
        ({"list": VICTIMS}, table("triage"), True),
        ({"list": VICTIMS, "group": "name", "values": {"n": {"count": "rows"}}}, table("n"), True),
        ({"list": VICTIMS, "group": "at"}, table("at"), True),
        ({"list": VICTIMS, "group": "triage"}, table("rows.name"), True),
        ({"list": VICTIMS, "group": "triage"}, table("rows.triage"), True),
        ({"list": VICTIMS, "group": "triage", "values": {"n": {"take": "rows.age"}}}, table("n"), True),
        ({"list": ["/organization.posts", VICTIMS]}, table("name"), True),
        ({"list": "victim_registers"}, table("victims.name"), True),
    ],
)
def test_only_a_count_of_patients_may_be_in_a_pai(tmp_path, tally, block, is_secret):
    folder = edition(tmp_path, {"periods.x": tally}, block, pai=[{"form": "901"}])
    own = load_edition(folder)
    assert is_confidential(own.mapping(901), own.schema) is is_secret
    if is_secret:
        assert "mapping.victims-in-pai" in codes(sci_forms.check(incident(), edition=folder))
    else:
        text = " ".join(page_texts(sci_forms.pai(incident(), edition=folder)))
        assert not [word for word in ("Zoila", "Yago", "Secreta", "Paciente") if word in text]


def test_a_patient_cannot_be_reached_through_a_second_tally_or_a_condition(tmp_path):
    tallies = {
        "periods.named": {"list": VICTIMS, "values": {"triage2": {"value": "name"}}},
        "periods.x": {"count": "named", "by": "triage2"},
        "periods.y": {"count": VICTIMS, "where": {"name": "Zoila Reservada"}},
    }
    for part in ({"form": "901"}, {"form": "202", "when": "period.y"}, {"form": "202", "only": "period.y"}):
        found = sci_forms.check(incident(), edition=edition(tmp_path, tallies, pai=[part]))
        assert "mapping.victims-in-pai" in codes(found)


@pytest.mark.parametrize(
    ("tally", "code"),
    [
        ({"where": {"kind": "x"}}, "tally.one-operation"),
        ({"count": "resources", "sum": "resources.people"}, "tally.one-operation"),
        ({"count": "resources", "group": "kind"}, "tally.needless-key"),
        ({"count": "recursos"}, "mapping.unknown-value"),
        ({"count": "resources", "where": {"clase": "x"}}, "mapping.unknown-value"),
        ({"count": "resources", "where": {"incident.name": "x"}}, "mapping.unknown-value"),
        ({"count": "resources", "where": {"kind": []}}, "mapping.missing-key"),
        ({"count": "resources", "where": {"status": "libre"}}, "mapping.bad-choice"),
        ({"count": "resources", "during": "kind"}, "tally.wrong-kind"),
        ({"count": "weather"}, "tally.wrong-kind"),
        ({"count": "."}, "tally.wrong-kind"),
        ({"sum": "resources"}, "tally.wrong-kind"),
        ({"sum": "resources.arrived_at"}, "tally.wrong-kind"),
        ({"add": ["resources.people"]}, "tally.wrong-kind"),
        ({"add": ["number|number"]}, "mapping.unknown-value"),
        ({"add": ["x"]}, "tally.circular"),
        ({"list": "resources", "values": {"a": {"value": "b"}, "b": {"value": "a"}}}, "tally.circular"),
        ({"list": "resources", "values": {"a": {"count": "period.x", "by": "a"}}}, "tally.circular"),
        ({"list": ["resources", "channels"], "group": "kind"}, "mapping.unknown-value"),
        ({"count": "resources", "warn": "{nada}"}, "mapping.unknown-value"),
        ({"count": VICTIMS, "warn": f"{{{VICTIMS}.name}}"}, "tally.confidential-warning"),
    ],
)
def test_a_mistake_is_reported_with_its_line(tmp_path, tally, code):
    folder = edition(tmp_path, {"periods.x": tally}, "{value: period.number}")
    (error,) = [f for f in sci_forms.check(incident(), edition=folder) if f.severity == "error"]
    assert (error.code, error.place.file) == (code, str(folder / "edition.yaml"))
    assert error.place.line


@pytest.mark.parametrize(
    ("path", "code"),
    [
        ("periodos.x", "edition.no-such-record"),
        ("x", "edition.no-such-record"),
        ("periods.weather", "edition.declared-twice"),
        ("resources.remarks", "edition.bad-name"),
    ],
)
def test_a_tally_needs_a_free_name_in_a_record(tmp_path, path, code):
    folder = edition(tmp_path, {path: {"count": "resources"}}, "{value: period.number}")
    assert code in codes(sci_forms.check(incident(), edition=folder))


def test_an_agency_declares_its_own_warning_and_usual_signer(tmp_path):
    fields = {"name": "Albergue", "places": {"kind": "number"}, "guests": {"kind": "number"}}
    folder = edition(
        tmp_path,
        {"periods.shelters.excess": {"subtract": ["guests", "places"], "warn": "{name}: {excess} de más."}},
        "{kind: signature, value: period.seen_by, box: [40, 60, 300, 60]}",
        records={"periods.shelters": {"label": "Albergues", "form": "901", "fields": fields}},
        fields={"periods.seen_by": {"label": "Visto", "kind": "signer", "usually": "logistics_chief"}},
    )
    data = incident()
    data["periods"][0]["shelters"] = [
        {"name": "Gimnasio {0}", "places": "10", "guests": "13"},
        {"name": "Escuela", "places": "10", "guests": "10"},
    ]
    (warning,) = [f for f in sci_forms.check(data, edition=folder) if f.code == "plan.declared-warning"]
    assert warning.cause("es").endswith("Gimnasio {0}: 3 de más.")
    assert warning.place.key == "periods[0].shelters[0].guests"
    assert "Luis Ensayo" in printed(folder, data)[0]


def test_an_agencys_field_or_tally_takes_the_place_of_a_built_in_tally(tmp_path):
    own_kind = {"periods.assignments.resources.kind": {"label": "Clase propia"}}
    total = {"periods.worksheet.total_required": {"count": "requirements"}}
    folder = edition(tmp_path, total, "{value: period.number}", fields=own_kind)
    data = incident()
    data["periods"][0]["assignments"][0]["resources"][0]["kind"] = "Cuadrilla"
    data["periods"][0]["worksheet"] = {
        "requirements": [{"unit": "División Alfa", "kind": "Cuadrillas", "required": "5"}]
    }
    scope = open_job(data, Findings(), edition=folder).scope()
    found = [follow(f"period.worksheet.total_{name}", None, scope) for name in ("required", "have")]
    assert list(map(str, found)) == ["1", "1"]


@given(
    st.lists(st.tuples(st.sampled_from("ABC"), *[st.none() | st.integers(0, 30)] * 2), min_size=1, max_size=6)
)
def test_the_222s_totals_agree_with_a_plain_count(needs):
    rows = [{"resource": kind, "required": wanted, "available": had} for kind, wanted, had in needs]
    scope = open_job({"periods": [{"area_commands": [{"needs": rows}]}]}, Findings()).scope()
    numbers = {
        "required": [(kind, wanted) for kind, wanted, _ in needs if wanted is not None],
        "available": [(kind, had) for kind, _, had in needs if had is not None],
        "shortfall": [
            (kind, max(wanted - (had or 0), 0)) for kind, wanted, had in needs if wanted is not None
        ],
    }
    for name, pairs in numbers.items():
        sums = {kind: sum(n for other, n in pairs if other == kind) for kind, _ in pairs}
        parts = f" ({'; '.join(f'{kind}: {n}' for kind, n in sums.items())})" if len(sums) > 1 else ""
        found = scope.style.text(follow(f"period.area_commands.total_{name}", None, scope))
        assert found == (f"{sum(sums.values())}{parts}" if sums else "")


def test_an_agencys_field_that_names_a_unit_matches_by_a_near_name(tmp_path):
    fields = {"unit": {"label": "Unidad", "suggests": "organization.unit"}}
    tallies = {
        "periods.meals.people": {"sum": "period.assignments.resources.people", "match": {"unit": "unit"}},
        "periods.x": {"sum": "meals.people"},
    }
    folder = edition(tmp_path, tallies, records={"periods.meals": {"label": "Comidas", "fields": fields}})
    data = incident()
    data["periods"][0]["meals"] = [{"unit": "Div. Alfa"}]
    assert "Cifra: 9." in printed(folder, data)[0]

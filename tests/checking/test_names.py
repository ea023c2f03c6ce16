"""Near names are matched or suggested, and a bare position is settled by its unit."""

import pytest

import sci_forms
from sci_forms.base.findings import Findings
from sci_forms.binding.job import open_job
from sci_forms.vocabulary.names import Nearness, people_names, resource_names, unit_names
from tests.support.incidents import codes

UNITS = ["División Norte", "División A", "Grupo Albergue", "División Sur", "Grupo Sur", "Fuerza de Tarea 1"]
PEOPLE = ["Cap. Luis Mora", "Ana Solís Vega", "Eva Solís"]
KINDS = {
    "unit": (unit_names, UNITS),
    "person": (people_names, PEOPLE),
    "code": (resource_names, ["B-01", "B-12"]),
}


@pytest.mark.parametrize(
    ("kind", "typed", "near"),
    [
        ("unit", "Div. Norte", ("División Norte", Nearness.SAME)),
        ("unit", "FT-1", ("Fuerza de Tarea 1", Nearness.SAME)),
        ("unit", "Albergue", ("Grupo Albergue", Nearness.PART)),
        ("unit", "División Nrote", ("División Norte", Nearness.MISSPELT)),
        ("unit", "Sur", None),
        ("unit", "División B", None),
        ("unit", "Grupo Norte", None),
        ("unit", "DIVISION NORTE", None),
        ("person", "Luis Mora", ("Cap. Luis Mora", Nearness.SAME)),
        ("person", "Cap. Mora", ("Cap. Luis Mora", Nearness.PART)),
        ("person", "A. Solís", ("Ana Solís Vega", Nearness.PART)),
        ("person", "Solís", None),
        ("person", "Pedro Mora", None),
        ("code", "b1", ("B-01", Nearness.SAME)),
        ("code", "B-02", None),
        ("code", "B-1-2", None),
    ],
)
def test_what_a_name_is_near_to(kind, typed, near):
    make, names = KINDS[kind]
    known = make()
    known.add(names)
    assert known.near(typed) == near


def opened(**data):
    job = open_job(data, Findings())
    return job.incident, [f.code for f in job.findings if f.code.startswith("name.")]


def test_a_hurried_plan_is_tied_together():
    incident, found = opened(
        organization=[
            {"position": "CI", "name": "Cap. Luis Mora"},
            {"position": "Supervisor", "unit": "División Norte", "name": "Juan Arce"},
            {"position": "Supervisora", "unit": "División Sur", "name": "Eva Brenes"},
        ],
        resources=[{"id": "B-01"}],
        periods=[
            {
                "approved_by": "Cap. Mora",
                "assignments": [
                    {"unit": "Div. Norte", "resources": [{"id": "B01"}]},
                    {"unit": "División Norte", "work": "Evacuar"},
                ],
                "channels": [{"assigned_to": "Div Norte, Div Sur y Seguridad"}],
            }
        ],
    )
    (period,) = incident.periods
    assert [(a.unit, a.work, a.resources[0].id) for a in period.assignments] == [
        ("División Norte", "Evacuar", "B-01")
    ]
    assert period.channels[0].assigned_to == "División Norte, División Sur y Seguridad"
    assert period.approved_by[0].name == "Cap. Luis Mora"
    assert sorted(found) == ["name.guessed", *["name.matched"] * 4]


def test_a_misspelt_unit_is_suggested_and_prints_as_typed():
    incident, found = opened(
        organization=[{"position": "Supervisor", "unit": "División Norte", "name": "Juan Arce"}],
        periods=[{"assignments": [{"unit": "División Nrote"}]}],
    )
    assert (incident.periods[0].assignments[0].unit, found) == ("División Nrote", ["name.near"])


@pytest.mark.parametrize(
    ("position", "unit", "key"),
    [
        ("Supervisor", "División Norte", "division_supervisor"),
        ("Supervisora", "Gpo. Albergue", "group_supervisor"),
        ("Encargado", "Divisão Leste", "division_supervisor"),
        ("Director", "Rama I", "branch_director"),
        ("Jefe", "Sección de Logística", "logistics_chief"),
        ("Líder", "Unidad Médica", "medical_unit_leader"),
        ("Supervisor", "Bodega", ""),
        ("Cocinero", "División Norte", ""),
    ],
)
def test_a_units_name_settles_its_leaders_position(position, unit, key):
    incident, _ = opened(organization=[{"position": position, "unit": unit, "name": "Juan Arce"}])
    assert incident.organization[0].position.key == key


@pytest.mark.parametrize(
    ("typed", "moment"),
    [
        ("30/12 4:00", "2026-12-30 04:00:00"),
        ("2/1 16:30", "2027-01-02 16:30:00"),
        ("31 de diciembre 0800", "2026-12-31 08:00:00"),
        ("08:15 31-dic", "2026-12-31 08:15:00"),
    ],
)
def test_a_date_without_its_year_takes_the_nearest(typed, moment):
    job = open_job({"incident": {"started": "30/12/2026"}, "resources": [{"arrived_at": typed}]}, Findings())
    assert (str(job.incident.resources[0].arrived_at.instant()), codes(job.findings)) == (
        moment,
        ["value.year-assumed"],
    )


@pytest.mark.parametrize(
    "data", [{"arrived_at": "12/10 4:00"}, {"arrived_at": "10/25 4:00", "released_at": "1/1/26"}]
)
def test_a_year_is_not_made_up(data):
    assert codes(sci_forms.check({"resources": [data]})) == ["value.not-a-date"]

"""Which channels reach which unit."""

import pytest

from sci_forms.base.findings import Findings
from sci_forms.binding.job import open_job
from sci_forms.selection.concerns import channels_for

UNITS = {
    "A": ("División A", "Rama I Rescate"),
    "B": ("División B", "Rama I Rescate"),
    "E": ("División E", "Rama II"),
    "N": ("División Norte", "Rama II"),
    "2": ("División Norte 2", ""),
    "G": ("Grupo Búsqueda y Rescate", ""),
}


def reached_by(**channel):
    posts = [
        {"position": "branch_director", "unit": unit, "name": unit} for unit in ("Rama I Rescate", "Rama II")
    ]
    for key, (unit, branch) in UNITS.items():
        posts.append({"position": "Supervisor", "unit": unit, "name": f"Ana {key}ez", "reports_to": branch})
    assignments = [{"unit": unit, "resources": [{"id": f"LAN-{key}"}]} for key, (unit, _) in UNITS.items()]
    period = {"assignments": assignments, "channels": [{"system": "VHF", **channel}]}
    scope = open_job({"organization": posts, "periods": [period]}, Findings()).scope()
    return "".join(
        key for key, unit in zip(UNITS, scope.period.assignments, strict=True) if channels_for(unit, scope)
    )


@pytest.mark.parametrize(
    ("typed", "units"),
    [
        ("División A", "A"),
        ("DIVISION  a", "A"),
        ("Div. Norte", "N"),
        ("División Norte 2", "2"),
        ("Táctico de la División B", "B"),
        ("División A y Logística", "A"),
        ("Divisiones A, E y Norte", "AEN"),
        ("Divisões A e B", "AB"),
        ("Divisiones A-E", "ABE"),
        ("Divisiones A a B", "AB"),
        ("Grupo Búsqueda y Rescate", "G"),
        ("Rama II", "EN"),
        ("Rama I", "AB"),
        ("Ramas I y II", "ABEN"),
        ("Todas las divisiones de la Rama II", "EN"),
        ("Mando de la Rama II", "EN"),
        ("Ana Bez", "B"),
        ("LAN-E", "E"),
        ("Logística", ""),
        ("División Z", ""),
        ("Apoyo a la Unidad Médica", ""),
    ],
)
def test_a_channel_reaches_the_units_that_it_names(typed, units):
    assert reached_by(assigned_to=typed) == units


@pytest.mark.parametrize(
    "typed",
    [
        "Comando",
        "CI",
        "Puesto de mando",
        "Todas las divisiones",
        "Todos menos Rama II",
        "Geral",
        "Operaciones",
        "",
    ],
)
def test_the_command_channel_and_those_for_all_reach_every_unit(typed):
    assert reached_by(assigned_to=typed) == "".join(UNITS)


def test_a_channel_whose_function_is_command_reaches_every_unit():
    assert reached_by(assigned_to="Jefes de sección", function="Mando") == "".join(UNITS)

"""The example drills as data, and many times their size with every word told apart."""

from copy import deepcopy
from itertools import count, islice

import yaml

from sci_forms.base.resources import SPREADSHEETS
from sci_forms.model.declaring import built_in_schema

# These tie records together, so they keep their words.
_LINKS = {"edition", "reports_to", "done", "register"}


def drill_path(language):
    return SPREADSHEETS / f"drill-{language[:2]}.yaml"


def drill(language):
    data = yaml.load(drill_path(language).read_bytes(), yaml.CBaseLoader)
    data["briefing"]["map"] = str(SPREADSHEETS / data["briefing"]["map"])
    return data


def overfull(language, times=10):
    """The last period with every list and every text `times` as long. Added words look like `w123`."""
    data = drill(language)
    del data["periods"][:-1]
    del data["periods"][0]["assignments"][1:], data["periods"][0]["organization"]
    numbers = count()

    def grow(record, kind, in_row):
        for name, value in record.items():
            spec = kind.fields[name]
            if spec.kind == "text" and name not in _LINKS:
                added = 1 if in_row else times * len(value.split())
                record[name] = " ".join([value, *(f"w{next(numbers)}" for _ in range(added))])
            elif spec.kind in ("record", "records") and isinstance(value, dict):
                grow(value, spec, in_row)
            elif spec.kind == "records":
                is_rows = not any(s.kind in ("record", "records") for s in spec.fields.values())
                record[name] = [deepcopy(item) for _ in range(times if is_rows else 1) for item in value]
                for item in record[name]:
                    grow(item, spec, is_rows)

    grow(data, built_in_schema().root, False)
    return data


HAZARD = "PELIGRO: línea de 13 kV caída."
COMMANDERS = {
    "Juan Carlos Ficticio García": "Protección Civil Estatal",
    "Miguel Ángel Supuesto Martínez": "Ejército",
    "Rosa Elena Inventada Sánchez": "Bomberos del Centro",
    "Guadalupe Imaginaria Villaseñor": "Comisión Forestal",
    "Luis Fernando Simulado Rodríguez": "Cruz Roja",
}


def large(commanders=3, crews=13, divisions=(6, 4, 2)):
    """A unified command, with a branch for each count of divisions. Division A's crews are CA-01, CA-02…"""
    command = list(COMMANDERS.items())[:commanders]
    posts = [{"position": "CI", "name": name, "agency": agency} for name, agency in command]
    chiefs = ("OS", "OIP", "OE", "JSO", "JSP", "JSL", "JSAF", "LUCO", "LUMED", *["Representante"] * 6)
    posts += [
        {"position": chief, "name": f"Persona {n} Domínguez", "agency": "Municipio"}
        for n, chief in enumerate(chiefs)
    ]
    assignments = []
    channels = [{"system": "VHF", "channel": "150.000", "assigned_to": "Comando"}]
    letters = iter("ABCDEFGHIJKLMNOP")
    for number, size in enumerate(divisions, 1):
        branch = f"Rama {number}"
        posts.append({"position": "branch_director", "unit": branch, "name": f"Director {number}"})
        channels.append({"system": "VHF", "channel": f"151.{number}00", "assigned_to": branch})
        for letter in islice(letters, size):
            unit, name = f"División {letter}", f"José Antonio Villaseñor Domínguez {letter}"
            posts.append(
                {"position": "division_supervisor", "unit": unit, "name": name, "reports_to": branch}
            )
            channels.append({"system": "VHF", "channel": f"152.{ord(letter)}0", "assigned_to": unit})
            resources = [
                {
                    "id": f"C{letter}-{n:02}",
                    "leader": "Verónica Ramírez Gutiérrez",
                    "task": "Evacuar casa por casa",
                }
                for n in range(1, crews + 1)
            ]
            assignments.append(
                {"unit": unit, "work": "Marcar viviendas.", "instructions": HAZARD, "resources": resources}
            )
    channels.append({"system": "VHF", "channel": "156.800", "assigned_to": "Todas las divisiones"})
    period = {
        "number": 3,
        "start": "12/10/2026 06:00",
        "end": "12/10/2026 18:00",
        "approved_by": [{"name": name, "at": "12/10/2026 05:00"} for name, _ in command],
        "safety_message": "Chaleco y casco siempre.",
        "assignments": assignments,
        "channels": channels,
        "medical": {"hospitals": [{"name": "Hospital Ficticio"}]},
    }
    incident = {"name": "Inundación Ficticia"}
    return {
        "incident": incident,
        "organization": posts,
        "briefing": {"nature": "Crecida"},
        "periods": [period],
    }

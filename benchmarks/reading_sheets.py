"""Time and peak memory of reading workbooks: a working incident, and a 211 that grows. Linux only."""

import subprocess
import sys
import tempfile
from pathlib import Path

import openpyxl
import yaml

import sci_forms

RESOURCES, PERIODS, DIVISIONS = 150, 6, 5
LONG = (1_000, 2_500, 5_000, 10_000)
HEADS = "N°|Móvil|Tipo de recurso|Institución|Placa|Dotación|Fecha|Hora de llegada|Estado|Combustible|Obs."

# The second reading is what a program that stays open pays on each save.
READER = """
import re, sys, time
from pathlib import Path
from sci_forms.base.findings import Findings
from sci_forms.mapping.opening import open_incident
times = []
for _ in range(int(sys.argv[2])):
    start = time.process_time()
    count = len(open_incident(sys.argv[1], Findings())[0].resources)
    times.append(time.process_time() - start)
peak = int(re.search(r"VmHWM:\\s*(\\d+)", Path("/proc/self/status").read_text())[1])
print(f"{count} resources, {peak // 1024} MB, first {times[0]:.2f} s, then {min(times):.2f} s")
"""


def resource(number: int) -> dict[str, object]:
    return {
        "id": f"B-{number}",
        "kind": "Autobomba",
        "agency": "Bomberos de Ejemplo",
        "plate": f"ABC-{number:04}",
        "people": 4,
        "arrived_at": f"03/04/2026 {number // 60 % 24:02}:{number % 60:02}",
        "status": "Disponible",
        "notes": f"Llega por la ruta {number}",
    }


def assigned(division: int) -> list[list[object]]:
    numbers = range(division + 1, RESOURCES + 1, DIVISIONS)
    return [[f"B-{number}", f"Líder Ficticio {number}", "Abrir línea de defensa", 4] for number in numbers]


def write_template(path: Path, resources: int, periods: int) -> None:
    rows = [
        [dict(zip(("id", "leader", "task", "people"), row, strict=True)) for row in assigned(division)]
        for division in range(DIVISIONS)
    ]
    plan = {
        "objectives": ["Contener el fuego", "Proteger las casas"],
        "assignments": [
            {"unit": f"División {number}", "resources": own} for number, own in enumerate(rows, 1)
        ],
        "channels": [{"system": "VHF", "channel": f"Canal {number}"} for number in range(DIVISIONS)],
    }
    incident = {
        "incident": {"name": "Incendio de Ejemplo"},
        "resources": [resource(number) for number in range(1, resources + 1)],
        "periods": [{"number": number, **plan} for number in range(1, periods + 1)],
    }
    source = path.with_suffix(".yaml")
    source.write_text(yaml.safe_dump(incident), encoding="utf-8")
    sci_forms.convert(source, path, force=True)


def write_agencys(path: Path, resources: int, periods: int) -> None:
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet("Control de recursos")
    for row in (
        ["Cuerpo de Bomberos de Ejemplo"],
        ["Incidente:", "Incendio de Ejemplo"],
        [],
        HEADS.split("|"),
    ):
        sheet.append(row)
    for number in range(1, resources + 1):
        *before, moment, status, notes = resource(number).values()
        sheet.append([number, *before, *str(moment).split(), status, "1/2", notes])
    for period in range(1, periods + 1):
        sheet = book.create_sheet(f"Asignaciones PO{period}")
        for division in range(DIVISIONS):
            heads = ["Recurso", "Líder", "Tarea", "Personas"]
            for line in ([f"División {division + 1}"], heads, *assigned(division), []):
                sheet.append(line)
    book.save(path)


def measure(name: str, path: Path, times: int) -> None:
    print(f"{name}: ", end="", flush=True)
    subprocess.run([sys.executable, "-c", READER, str(path), str(times)], check=True)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "libro.xlsx")
        for name, write in (("The template", write_template), ("An agency's", write_agencys)):
            write(path, RESOURCES, PERIODS)
            measure(f"{name}, {PERIODS} periods", path, times=3)
            for count in LONG:
                write(path, count, 0)
                measure(f"{name}, a 211 alone", path, times=1)


if __name__ == "__main__":
    main()

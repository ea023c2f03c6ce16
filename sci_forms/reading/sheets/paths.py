"""Fields by their dotted path in the incident, such as `periods.channels.system`."""

from sci_forms.base.caching import cached
from sci_forms.model.incident import Checklist, Incident, Signer
from sci_forms.model.schema import FieldSpec, specs

# The one table of a 206 whose rows each say whether they are a station, an ambulance or a hospital.
FACILITIES = "periods.medical.*"
FACILITY_LISTS = ("periods.medical.stations", "periods.medical.ambulances", "periods.medical.hospitals")

UNIT = "periods.assignments.unit"

# Lists whose records take several rows, outermost first, with the fields that tell one from the next.
GROUPS = {
    "periods": ("number",),
    "periods.assignments": ("unit",),
    "periods.activity_logs": ("unit", "name"),
    "periods.area_commands": ("name",),
    "victim_registers": ("place", "responsible"),
    "resource_registers": ("place",),
    "demobilizations": ("unit", "period"),
}
KEYS = frozenset(f"{group}.{name}" for group, names in GROUPS.items() for name in names)


@cached
def spec_at(path: str) -> FieldSpec | None:
    spec: FieldSpec | None = FieldSpec("record", Incident)
    for name in path.split(".") if path else ():
        spec = specs(spec.record).get(name) if spec else None
    return spec


def kind_at(path: str) -> str:
    spec = spec_at(path)
    return spec.kind if spec else ""


def is_signer(path: str) -> bool:
    spec = spec_at(path)
    return spec is not None and spec.record is Signer


def is_checklist(path: str) -> bool:
    spec = spec_at(path)
    return spec is not None and spec.record is Checklist


def parent(path: str) -> str:
    return path.rpartition(".")[0]


def last(path: str) -> str:
    return path.rpartition(".")[2]

"""Every built-in form, copied into a sheet with the labels that it prints, is read back."""

from itertools import count

import pytest

from sci_forms.base.findings import Findings
from sci_forms.mapping import spec
from sci_forms.mapping.edition import built_in, load_edition
from sci_forms.mapping.load import load_mapping
from sci_forms.model.declaring import built_in_schema
from sci_forms.model.record import typed_values
from sci_forms.model.schema import parent
from sci_forms.model.terms import key_of
from sci_forms.reading.sources import read_incident
from sci_forms.selection.paths import paths_in
from sci_forms.selection.tracing import top, trace
from tests.support.workbooks import workbook

TOP = top(built_in_schema())
is_signer, kind_at = TOP.schema.is_signer, TOP.schema.kind_at
FORMS = ("201", "202", "204", "205", "206", "207", "211", "214", "222")
OWN = [
    pytest.param(path, id=f"{name}-{number}")
    for name in built_in()
    for number, path in load_edition(name).forms().items()
    if path.parent.name == name and number in FORMS
]
STYLES = {
    "after": lambda label, value: [[f"{label}: …………{value}…………"]],
    "beside": lambda label, value: [[label, value]],
    "beside-colon": lambda label, value: [[f"{label}:", None, value]],
    "under": lambda label, value: [[f"{label}:"], [value]],
}


def fields(values, start=TOP):
    """The fields that a block may have been typed from."""
    traces = [trace(path, start) for path in paths_in(*values)]
    paths = (p for t in traces for p in (*t.prints, *([f"{t.at}.name"] if is_signer(t.at) else [])))
    return {path.lstrip("~") for path in paths if not path.startswith("?")}


def numbered(block, label):
    return f"{block}. {label}" if block else label


class Form:
    def __init__(self, mapping, style):
        self.rows, self.expected, self.words, self.seen = [], [], count(1), set()
        self.style = style
        for block in mapping.blocks:
            if isinstance(block, spec.Table):
                self.table(block)
            elif isinstance(block, spec.Text | spec.Signature) and not block.slot:
                self.labelled(block)

    def sample(self, paths, part=""):
        kinds = {kind_at(path) for path in paths}
        if "number" in kinds:
            return "7"
        if kinds == {"moment"}:
            return {"date": "03/04/2026", "time": "08:00"}.get(part, "03/04/2026 08:00")
        if {TOP.schema[path].looks for path in paths if path in TOP.schema.fields} == {"frequency"}:
            return f"154.{next(self.words):03}"
        return f"Dato w{next(self.words)}w"

    def labelled(self, block):
        paths = {path for path in fields(block.value) if not path.startswith("organization")}
        # Sub-labels such as "Nombre" and "Hora" lie under a title that a mapping does not keep.
        vague = block.label in ("Nombre", "Nome", "Posición", "Cargo/Função", "Firma", "Assinatura")
        vague = vague and any(is_signer(parent(path)) for path in paths)
        if vague or not paths or block.label in ("Data", "Hora", "Data/Hora", "Otro", "Outro", "Grupo"):
            return
        part = block.value[0].rpartition(":")[2]
        if keys := {(path, part if part in ("date", "time") else "") for path in paths} - self.seen:
            if any(is_signer(parent(path)) for path in paths) and len(keys) < len(paths):
                return
            self.seen |= keys
            value = self.sample(paths, part)
            self.rows += self.style(numbered(block.block, block.label), value)
            self.expected.append((block.label, paths, value))

    def table(self, block):
        row = trace(paths_in(*block.value)[0], TOP)
        if row.at in self.seen:
            return
        self.seen.add(row.at)
        self.rows += [[], [numbered(block.block, block.label)]]
        groups = [column.group for column in block.columns]
        if any(groups):
            self.rows.append([g if [None, *groups][i] != g else None for i, g in enumerate(groups)])
        if any(column.label for column in block.columns):
            self.rows.append([numbered(column.block, column.label) for column in block.columns])
        cells, ticked = [], set()
        for column in block.columns:
            paths = fields(column.value, row)
            if column.kind == "tick":
                first = bool(paths) and not paths & ticked
                ticked |= paths
                cells.append("X" if first else None)
                self.expected += [(column.label, paths, column.equals)] if first else []
            else:
                cells.append(self.sample(paths))
                self.expected += [(column.label, paths, cells[-1])] if paths else []
        self.rows += [cells, []]


def shown(value):
    if isinstance(value, bool):
        return "yes" if value else "no"
    return (key_of(value) if hasattr(value, "key") else "") or str(getattr(value, "text", value))


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("path", OWN)
def test_each_value_reaches_a_field_that_its_block_prints(path, style, tmp_path):
    form = Form(load_mapping(path), STYLES[style])
    findings = Findings()
    title = [load_mapping(path).title]
    incident = read_incident(workbook(tmp_path / "libro.xlsx", [title, *form.rows]), findings)
    found = [(field, shown(value)) for field, value, _ in typed_values(incident)]
    missing = [
        label
        for label, paths, value in form.expected
        if not any(field in paths and value in text for field, text in found)
    ]
    assert len(form.expected) > 5
    assert (missing, [finding.text() for finding in findings]) == ([], [])

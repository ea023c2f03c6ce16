"""Forms whose mapping reads flat keys and no incident."""

from functools import cache
from pathlib import Path

from sci_forms.base.files import read_file
from sci_forms.base.findings import Findings, Place
from sci_forms.checking.printing import check_glyphs
from sci_forms.mapping.edition import load_edition
from sci_forms.mapping.form import Form
from sci_forms.model.incident import Incident
from sci_forms.reading.flat import bind_flat
from sci_forms.reading.nodes import Node
from sci_forms.reading.python_data import read_python
from sci_forms.reading.sources import Source, parts_of
from sci_forms.reading.yaml_file import read_yaml
from sci_forms.selection.content import Filled
from sci_forms.selection.flat_keys import flat_keys
from sci_forms.selection.scope import Scope
from sci_forms.selection.select import select
from sci_forms.writing.fonts import Fonts


def fill_flat(source: Source, form: Form, fonts: Fonts, findings: Findings) -> list[Filled]:
    """One form for each source, or for each item where a source is a list."""
    records: list[Node] = []
    for part in parts_of(source):
        root = (
            read_yaml(read_file(part), str(part), findings) if isinstance(part, Path) else read_python(part)
        )
        records += root.value if isinstance(root.value, list) and root.value else [root]
    forms = [fill_record(record, form, fonts, findings) for record in records]
    findings.stop_on_errors()
    return forms


def fill_record(record: Node, form: Form, fonts: Fonts, findings: Findings) -> Filled:
    typed: list[tuple[str, Place]] = []
    data = bind_flat(record, flat_keys(form), findings, typed)
    check_glyphs(typed, fonts.missing, findings)
    return select(form, _no_incident(), findings, data)


@cache
def _no_incident() -> Scope:
    return Scope.of(Incident(), load_edition())

"""One table row as the incident of one SCI form: which field each column head means."""

from functools import lru_cache

from sci_forms.base.findings import Place
from sci_forms.mapping import spec
from sci_forms.model.incident import Incident
from sci_forms.model.labels import gist, spellings
from sci_forms.model.schema import Record, specs
from sci_forms.reading.nodes import Node
from sci_forms.selection.coverage import is_printed, printed_by
from sci_forms.selection.instances import SUBJECTS
from sci_forms.selection.paths import SPARE, TOP, Trace, paths_in, trace


@lru_cache(maxsize=8)
def fields_by_head(mapping: spec.Mapping) -> dict[str, str]:
    """The field's path for each head's gist: by its path, by the form's label, then by the vocabulary."""
    printed = printed_by(mapping)
    own = SUBJECTS[mapping.each][1] if mapping.each in SUBJECTS else ""
    fields = [
        (path, record)
        for path, record in _leaves(Incident, "")
        if is_printed(path, printed) or path == f"{own}.unit"
    ]
    # Where two fields have one label, the form's own record wins, and then the nearer field.
    fields.sort(key=lambda field: (not (own and field[0].startswith(own)), field[0].count(".")))
    labels = _labels(mapping)
    heads = [(path, path) for path, _ in fields]
    heads += [(label, path) for label, path in labels if [other for other, _ in labels].count(label) == 1]
    for path, record in fields:
        name = path.rpartition(".")[2]
        heads += [(word, path) for word in (name, *spellings(record, name))]
    known = dict(fields)
    return {gist(head): path for head, path in reversed(heads) if path in known and gist(head)}


def _leaves(record: type[Record], prefix: str) -> list[tuple[str, type[Record]]]:
    return [
        leaf
        for name, field in specs(record).items()
        for leaf in (
            _leaves(field.record, f"{prefix}{name}.")
            if field.kind in ("record", "records")
            else [(prefix + name, record)]
        )
    ]


def _labels(mapping: spec.Mapping) -> list[tuple[str, str]]:
    """Each printed label with the first field that it prints."""

    def field(values: tuple[str, ...], start: Trace) -> str:
        found = trace(paths_in(*values)[0], start) if paths_in(*values) else TOP
        return found.at or min((path for path in found.prints if not path.startswith(SPARE)), default="")

    labels = set()
    for block in (block for block in mapping.blocks if block.value and not block.slot):
        if isinstance(block, spec.Table):
            row = trace(paths_in(*block.value)[0])
            labels |= {(c.label, field(c.value, row)) for c in block.columns if c.kind == "text"}
        elif not isinstance(block, spec.Tick):
            labels.add((block.label, field(block.value, TOP) + ".name" * isinstance(block, spec.Signature)))
    return sorted(labels)


def incident_tree(cells: dict[str, Node], place: Place) -> Node:
    """Nests cells that are keyed by path. Each list of the incident gets at most one item."""
    root: dict[str, Node] = {}
    for path, cell in cells.items():
        *parents, name = path.split(".")
        entries = root
        for parent in parents:
            held = entries.setdefault(parent, Node({}, place)).value
            assert isinstance(held, dict)
            entries = held
        entries[name] = cell
    return Node(root, place)

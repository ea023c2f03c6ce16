"""One table row as the incident of one SCI form: which field each column head means."""

from sci_forms.base.findings import Place
from sci_forms.mapping import spec
from sci_forms.model.schema import Field, Schema, is_under, parent
from sci_forms.reading.nodes import Node
from sci_forms.selection.coverage import is_printed, printed_by
from sci_forms.selection.paths import SPARE, paths_in
from sci_forms.selection.tracing import Trace, top, trace
from sci_forms.vocabulary.matcher import Match, vocabulary_of
from sci_forms.vocabulary.spelling import gist


class RowFields:
    """A head is a field's path, a label that the form prints, or whatever the matcher takes it for."""

    def __init__(self, mapping: spec.Mapping, schema: Schema) -> None:
        self._vocabulary = vocabulary_of(schema)
        self._fields = _fields_of(mapping, schema)
        self.paths = [field.path for field in self._fields]
        labels = _labels(mapping, top(schema))
        unique = [(label, path) for label, path in labels if [other for other, _ in labels].count(label) == 1]
        spelt = [*unique, *((path, path) for path in self.paths)]
        self._on_form = {gist(head): path for head, path in spelt if path in self.paths and gist(head)}

    def path_for(self, head: str) -> str | None:
        match = self._match(head)
        return match.path if match else None

    def doubt_about(self, head: str) -> str:
        match = self._match(head)
        return match.evidence if match and not match.is_certain else ""

    def _match(self, head: str) -> Match | None:
        if self._vocabulary.is_ignored(head):
            return None
        found = self._vocabulary.matches(head, self._fields)
        if found and found[0].is_the_editions:
            return found[0]
        if gist(head) in self._on_form:
            return Match(self._on_form[gist(head)], 1.0, head)
        # Where several fields have the very label, their order decides. A mere likeness must stand alone.
        as_listed = [match for match in found if match.is_as_listed]
        if as_listed:
            return min(as_listed, key=lambda match: self.paths.index(match.path))
        best = self._vocabulary.best(head, self._fields)
        return best if best and best.is_likely else None


def _fields_of(mapping: spec.Mapping, schema: Schema) -> list[Field]:
    """What the form prints: its subject's fields first, and then the nearer ones."""
    printed, subject = printed_by(mapping, schema), schema.subjects.get(mapping.each)
    own = subject.path if subject and subject.each != "period" else ""
    names = subject.key if subject else ()
    fields = [
        field
        for field in schema.root.values()
        if is_printed(field, printed) or (parent(field.path) == own and field.name in names)
    ]
    return sorted(fields, key=lambda field: (not is_under(field.path, own), field.path.count(".")))


def _labels(mapping: spec.Mapping, whole: Trace) -> list[tuple[str, str]]:
    """Each printed label with the first field that it prints."""

    def field(values: tuple[str, ...], start: Trace) -> str:
        found = trace(paths_in(*values)[0], start) if paths_in(*values) else whole
        return found.at or min((path for path in found.prints if not path.startswith(SPARE)), default="")

    labels = set()
    for block in (block for block in mapping.blocks if block.value and not block.slot):
        if isinstance(block, spec.Table):
            row = trace(paths_in(*block.value)[0], whole)
            labels |= {(c.label, field(c.value, row)) for c in block.columns if c.kind == "text"}
        elif not isinstance(block, spec.Tick):
            labels.add((block.label, field(block.value, whole) + ".name" * isinstance(block, spec.Signature)))
    return sorted(labels)


def incident_tree(cells: dict[str, Node], place: Place) -> Node:
    """Nests cells that are keyed by path. Each list of the incident gets at most one item."""
    root: dict[str, Node] = {}
    for path, cell in cells.items():
        *holders, name = path.split(".")
        entries = root
        for holder in holders:
            held = entries.setdefault(holder, Node({}, place)).value
            assert isinstance(held, dict)
            entries = held
        entries[name] = cell
    return Node(root, place)

"""Which of an incident's fields a mapping prints, found from its paths alone."""

from functools import lru_cache

from sci_forms.base.findings import Findings, Place
from sci_forms.base.text import nearest
from sci_forms.mapping import spec
from sci_forms.model.incident import Signer
from sci_forms.model.schema import Field, Schema, child
from sci_forms.selection.paths import COUNTED, READ, SPARE, paths_in
from sci_forms.selection.safety_fields import safety_sources
from sci_forms.selection.tracing import LEAVES, Trace, UnknownName, is_secret, top, trace

# These shape the forms or are on the PAI's cover, whatever the edition.
ALWAYS_PRINTED = frozenset(
    """format edition incident periods.number periods.start periods.end periods.prepared_at
    periods.prepared_by periods.approved_by periods.map periods.annexes periods.assignments.unit
    periods.assignments.level resources.register demobilizations.period""".split()  # noqa: SIM905
)


@lru_cache(maxsize=128)
def printed_by(mapping: spec.Mapping, schema: Schema) -> frozenset[str]:
    """The fields, or whole records, that the mapping prints. Raises if one of its paths is wrong."""
    if mapping.each == "data":
        return frozenset()
    tracer = _Tracer(top(schema))
    if mapping.each not in ("incident", *schema.subjects):
        known = ", ".join(("incident", *schema.subjects, "data"))
        tracer.findings.add("mapping.bad-each", mapping.origin, each=mapping.each, known=known)
    tracer.trace((mapping.when, mapping.archived_when), tracer.top, mapping.origin, None, counts=False)
    slot = tracer.trace((mapping.slots,), tracer.top, mapping.origin, ("records",))
    for block in mapping.blocks:
        tracer.block(block, slot if block.slot else tracer.top)
    tracer.findings.stop_on_errors()
    for source in safety_sources(mapping.each, schema):
        # A unit's form asks for the unit's own words. The rest is typed elsewhere, or worked out.
        is_asked = source.field.own or (source.is_the_units and source.field.is_value)
        tracer.printed |= {path if is_asked else SPARE + path for path in source.shown}
        if source.field.own and source.field.concerns:
            tracer.printed.add(child(source.field.path, source.field.concerns))
    return frozenset(tracer.printed)


def tells_secrets(condition: str, schema: Schema, place: Place) -> bool:
    """Whether the condition holds or not by who a patient is. Raises if one of its paths is wrong."""
    tracer = _Tracer(top(schema))
    tracer.trace((condition,), tracer.top, place, None, counts=False)
    tracer.findings.stop_on_errors()
    return any(is_secret(path, schema) for path in tracer.printed)


def is_confidential(mapping: spec.Mapping, schema: Schema) -> bool:
    """Whether the form shows patients, or other records that are declared confidential."""
    subject = schema.subjects.get(mapping.each)
    shows = any(is_secret(path, schema) for path in printed_by(mapping, schema))
    return shows or bool(subject and subject.confidential)


def is_printed(field: Field, printed: frozenset[str]) -> bool:
    return _is_within(field, printed, "") or _is_within(field, printed, SPARE)


def is_read(field: Field, printed: frozenset[str]) -> bool:
    """Whether a figure on a form is worked out from it."""
    return _is_within(field, printed, READ)


def is_asked_for(field: Field, printed: frozenset[str]) -> bool:
    """Whether a form has a place or a use for the field, so that a template should have a column for it."""
    return any(_is_within(field, printed, mark) for mark in ("", READ, COUNTED))


def _is_within(field: Field, printed: frozenset[str], mark: str) -> bool:
    if field.own:  # code that prints a whole record knows nothing of it
        return mark + field.twin_of in printed
    names = field.path.split(".")
    return any(mark + ".".join(names[:count]) in printed for count in range(1, len(names) + 1))


class _Tracer:
    def __init__(self, start: Trace) -> None:
        self.top = start
        self.findings = Findings()
        self.printed: set[str] = set()

    def block(self, block: spec.Block, start: Trace) -> None:
        if isinstance(block, spec.Table):
            row = self.trace(block.value, start, block.origin, ("records",))
            for column in block.columns if row is not self.top else ():
                self.trace((*column.value, column.detail, column.unticked), row, column.origin, LEAVES)
        elif isinstance(block, spec.Signature):
            signer = self.trace(block.value, start, block.origin, ("record", "records"))
            if signer.gives is Signer:
                self.trace(block.caption, signer, block.origin, LEAVES)
                self.trace(("signature",), signer, block.origin, None)
            elif signer is not self.top:
                self.findings.add("mapping.wrong-kind", block.origin, path=block.value[0])
        else:
            special = {spec.Image: ("file",), spec.Chart: ("chart",)}
            self.trace(block.value, start, block.origin, special.get(type(block), LEAVES))

    def trace(
        self,
        values: tuple[str, ...],
        start: Trace,
        place: Place,
        kinds: tuple[str, ...] | None,
        counts: bool = True,
    ) -> Trace:
        """Traces every path of the values, and returns the first that is sound."""
        traces = []
        for path in paths_in(*values):
            try:
                found = trace(path, start)
            except UnknownName as error:
                known = nearest(error.name, error.known) or ", ".join(error.known) or "-"
                self.findings.add("mapping.unknown-value", place, path=path, step=error.name, known=known)
                continue
            if kinds and found.kind not in kinds:
                self.findings.add("mapping.wrong-kind", place, path=path)
                continue
            traces.append(found)
            self.printed |= {each for each in found.prints if counts or each.startswith(READ)}
        return traces[0] if traces else self.top

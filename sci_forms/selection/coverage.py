"""Which of an incident's fields a mapping prints, found from its paths alone."""

from functools import lru_cache

from sci_forms.base.findings import Findings, Place
from sci_forms.base.text import nearest
from sci_forms.mapping import spec
from sci_forms.model.incident import Signer
from sci_forms.model.schema import Field, Schema, child
from sci_forms.selection.paths import SPARE, paths_in
from sci_forms.selection.safety_fields import safety_sources
from sci_forms.selection.tracing import Trace, UnknownName, top, trace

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
    tracer.trace((mapping.when,), tracer.top, mapping.origin, None, counts=False)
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


def check_value(value: str, schema: Schema, place: Place) -> None:
    """Raises if one of the value's paths is wrong."""
    tracer = _Tracer(top(schema))
    tracer.trace((value,), tracer.top, place, None)
    tracer.findings.stop_on_errors()


def is_confidential(mapping: spec.Mapping, schema: Schema) -> bool:
    """Whether the form shows patients, or other records that are declared confidential."""
    shown = [schema.fields.get(path.removeprefix(SPARE)) for path in printed_by(mapping, schema)]
    return any(field and field.confidential for field in (schema.subjects.get(mapping.each), *shown))


def is_printed(field: Field, printed: frozenset[str]) -> bool:
    return _is_within(field, printed, "") or _is_within(field, printed, SPARE)


def is_asked_for(field: Field, printed: frozenset[str]) -> bool:
    """Whether a form has a place meant for the field, so that a template should have a column for it."""
    return _is_within(field, printed, "")


def _is_within(field: Field, printed: frozenset[str], mark: str) -> bool:
    if field.own:  # code that prints a whole record knows nothing of it
        return field.twin_of in printed
    names = field.path.split(".")
    return any(mark + ".".join(names[:count]) in printed for count in range(1, len(names) + 1))


class _Tracer:
    _LEAVES = ("text", "number", "moment", "tick", "term")

    def __init__(self, start: Trace) -> None:
        self.top = start
        self.findings = Findings()
        self.printed: set[str] = set()

    def block(self, block: spec.Block, start: Trace) -> None:
        if isinstance(block, spec.Table):
            row = self.trace(block.value, start, block.origin, ("records",))
            for column in block.columns if row is not self.top else ():
                self.trace((*column.value, column.detail, column.unticked), row, column.origin, self._LEAVES)
        elif isinstance(block, spec.Signature):
            signer = self.trace(block.value, start, block.origin, ("record", "records"))
            if signer.gives is Signer:
                self.trace(block.caption, signer, block.origin, self._LEAVES)
                self.trace(("signature",), signer, block.origin, None)
            elif signer is not self.top:
                self.findings.add("mapping.wrong-kind", block.origin, path=block.value[0])
        else:
            special = {spec.Image: ("file",), spec.Chart: ("chart",)}
            self.trace(block.value, start, block.origin, special.get(type(block), self._LEAVES))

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
            self.printed |= found.prints if counts else set()
        return traces[0] if traces else self.top

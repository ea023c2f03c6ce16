"""Which of an incident's fields a mapping prints, found from its paths alone."""

from functools import lru_cache

from sci_forms.base.findings import Findings, Place
from sci_forms.base.text import nearest
from sci_forms.mapping import spec
from sci_forms.mapping.edition import Edition
from sci_forms.mapping.load import load_mapping
from sci_forms.model.incident import Signer
from sci_forms.selection import instances  # noqa: F401 - it registers where paths start
from sci_forms.selection.paths import SPARE, TOP, Trace, UnknownName, paths_in, trace

# These shape the forms or are on the PAI's cover, whatever the edition.
_ALWAYS = frozenset(
    """format edition incident periods.number periods.start periods.end periods.prepared_at
    periods.prepared_by periods.approved_by periods.map periods.annexes periods.assignments.unit
    periods.assignments.level resources.register demobilizations.period""".split()  # noqa: SIM905
)


@lru_cache(maxsize=64)
def printed_by(mapping: spec.Mapping) -> frozenset[str]:
    """The fields, or whole records, that the mapping prints. Raises if one of its paths is wrong."""
    if mapping.each == "data":
        return frozenset()
    tracer = _Tracer()
    tracer.trace((mapping.when,), TOP, mapping.origin, None, counts=False)
    slot = tracer.trace((mapping.slots,), TOP, mapping.origin, ("records",))
    for block in mapping.blocks:
        tracer.block(block, slot if block.slot else TOP)
    tracer.findings.stop_on_errors()
    return frozenset(tracer.printed)


def printed_in(edition: Edition) -> frozenset[str]:
    return _ALWAYS.union(*(printed_by(load_mapping(path)) for path in edition.forms().values()))


def is_printed(path: str, printed: frozenset[str]) -> bool:
    return is_asked_for(path, printed) or is_asked_for(SPARE + path, printed)


def is_asked_for(path: str, printed: frozenset[str]) -> bool:
    """Whether a form has a place meant for the field, so that a template should have a column for it."""
    names = path.split(".")
    return any(".".join(names[:count]) in printed for count in range(1, len(names) + 1))


class _Tracer:
    _LEAVES = ("text", "number", "moment", "tick", "term")

    def __init__(self) -> None:
        self.findings = Findings()
        self.printed: set[str] = set()

    def block(self, block: spec.Block, start: Trace) -> None:
        if isinstance(block, spec.Table):
            row = self.trace(block.value, start, block.origin, ("records",))
            for column in block.columns if row is not TOP else ():
                self.trace((*column.value, column.detail, column.unticked), row, column.origin, self._LEAVES)
        elif isinstance(block, spec.Signature):
            signer = self.trace(block.value, start, block.origin, ("record", "records"))
            if signer.gives is Signer:
                self.trace(block.caption, signer, block.origin, self._LEAVES)
                self.trace(("signature",), signer, block.origin, None)
            elif signer is not TOP:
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
        return traces[0] if traces else TOP

"""Which findings concern what is being printed."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from sci_forms.base.findings import Finding, Place
from sci_forms.mapping.edition import Edition, form_number
from sci_forms.mapping.spec import Mapping
from sci_forms.model.incident import Incident
from sci_forms.model.record import typed_values
from sci_forms.model.schema import PERIODS, Schema
from sci_forms.selection.coverage import ALWAYS_PRINTED, is_printed, is_read
from sci_forms.selection.forms import mapping_of, printed_by_any

# These say that a value prints otherwise than was meant. Other findings at its cell may be about lost data.
_ABOUT_A_VALUE = ("value.", "name.", "print.no-glyph")


@dataclass(frozen=True)
class Concern:
    """The forms that are printed, and the period. Without forms, everything is of concern."""

    schema: Schema
    forms: frozenset[str] | None = None
    printed: frozenset[str] = frozenset()
    is_pai: bool = True

    @classmethod
    def of_form(cls, mapping: Mapping, schema: Schema) -> "Concern":
        return cls(schema, frozenset([form_number(mapping.form)]), printed_by_any([mapping], schema), False)

    @classmethod
    def of_pai(cls, edition: Edition) -> "Concern":
        # Most plans lack the forms that have a `when`, so those are not loaded to see what else they print.
        parts = edition.settings.pai
        mappings = [mapping_of(edition, part.form, part.origin) for part in parts if not part.when]
        printed = printed_by_any(mappings, edition.schema) | ALWAYS_PRINTED
        forms = frozenset(map(form_number, (*(m.form for m in mappings), *(part.form for part in parts))))
        return cls(edition.schema, forms, printed)

    def covers(self, *paths: str) -> bool:
        """Whether one of the fields is printed, or belongs on a form that is."""
        if self.forms is None:
            return True
        fields = (self.schema[path] for path in paths)
        return any(
            is_printed(f, self.printed) or (f.form and form_number(f.form) in self.forms) for f in fields
        )

    def _uses(self, path: str) -> bool:
        return self.covers(path) or is_read(self.schema[path], self.printed)

    def among(self, findings: Iterable[Finding], incident: Incident, period: int | None) -> Iterator[Finding]:
        """Without those about a value of another form or of another period."""
        findings = list(findings)
        doubtful = {finding.place for finding in findings if finding.code.startswith(_ABOUT_A_VALUE)}
        elsewhere = self._elsewhere(doubtful, incident, period) if doubtful else set()
        return (f for f in findings if f.place not in elsewhere or not f.code.startswith(_ABOUT_A_VALUE))

    def _elsewhere(self, places: set[Place], incident: Incident, number: int | None) -> set[Place]:
        """Those of the places that hold no printed value. A line of YAML holds several values."""
        typed = [(path, place) for path, _, place in typed_values(incident) if place in places]
        printed = {place for path, place in typed if not path.startswith(f"{PERIODS}.") and self._uses(path)}
        for period in incident.periods:
            for path, _, place in typed_values(period, f"{PERIODS}."):
                # A change in the organisation holds in later periods too.
                is_current = period.number == number or self.schema[path].twin_of != path
                if place in places and is_current and self._uses(path):
                    printed.add(place)
        return {place for _, place in typed} - printed

"""The warnings that tallies declare, and the rows that they could not count."""

from collections.abc import Iterator
from typing import Any

from sci_forms.base.findings import Findings
from sci_forms.base.messages import Phrase
from sci_forms.checking.concern import Concern
from sci_forms.model.record import is_empty
from sci_forms.model.schema import PERIODS, Translated, is_under
from sci_forms.model.tally import Tally
from sci_forms.selection.forms import check_own_tallies
from sci_forms.selection.paths import doubts_in, follow, has_content, tallied
from sci_forms.selection.scope import Scope


def check_tallies(scope: Scope, concern: Concern, findings: Findings) -> None:
    """Those of records in which something is typed. A form that is printed reports its own doubts."""
    schema = scope.schema
    check_own_tallies(schema)
    for path in (path for path in schema.tallies if path in schema.fields and concern.covers(path)):
        tallies = [t for t in schema.tallies[path].values() if concern.forms is None or _warns(t, scope)]
        for record in _records_at(path, scope) if tallies else ():
            for tally in tallies:
                _check(tally, record, scope, concern, findings)


def _warns(tally: Tally, scope: Scope) -> bool:
    inner = scope.schema.tallies.get(tally.path, {}).values()
    return bool(tally.warn) or any(_warns(each, scope) for each in inner)


def _records_at(path: str, scope: Scope) -> Iterator[Any]:
    found = follow("period" + path.removeprefix(PERIODS) if is_under(path, PERIODS) else path, None, scope)
    if path == "organization":
        found = found.posts
    return (record for record in (found if isinstance(found, list) else [found]) if not is_empty(record))


def _check(tally: Tally, holder: Any, scope: Scope, concern: Concern, findings: Findings) -> None:
    value = tallied(tally, holder, scope)
    if concern.forms is None:
        findings.extend(doubts_in(value))
    if tally.warn and has_content(value) and value:
        remedy = _filled(tally.remedy, holder, scope) if tally.remedy else Phrase("plan.usual-remedy")
        place = holder.place_of(tally.operands[0])
        findings.add("plan.declared-warning", place, text=_filled(tally.warn, holder, scope), remedy=remedy)
    for inner in scope.schema.tallies.get(tally.path, {}).values():
        for row in value:
            _check(inner, row, scope, concern, findings)


def _filled(texts: tuple[str, ...], holder: object, scope: Scope) -> Translated:
    from sci_forms.selection.tallying.tracing import PLACEHOLDER

    def worded(text: str) -> str:
        return PLACEHOLDER.sub(
            lambda found: scope.style.text(follow(found[1], holder, scope), join=", "), text
        )

    return Translated.of([worded(text) for text in texts])

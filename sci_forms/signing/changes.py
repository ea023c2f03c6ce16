"""What an update after a signature may change: further signatures, and how programs go about adding them."""

from collections.abc import Iterator
from typing import Any

from pyhanko.pdf_utils.generic import IndirectObject
from pyhanko.sign import diff_analysis as diff
from pyhanko.sign.diff_analysis.commons import compare_dicts
from pyhanko.sign.diff_analysis.constants import ROOT_EXEMPT_STRICT_COMPARISON

_INTENTS = "/OutputIntents"


def _intents_of(revision: Any) -> Any:
    return revision.root[_INTENTS] if _INTENTS in revision.root else []  # noqa: SIM401 - `get` resolves nothing


class _SameOutputIntents(diff.WhitelistRule):
    """PDFBox, which many signing services use, moves PDF/A's colour intent into an object of its own."""

    def apply(self, old: Any, new: Any) -> Iterator[diff.ReferenceUpdate]:
        before, after = _intents_of(old), _intents_of(new)
        if len(before) != len(after):
            raise diff.SuspiciousModification("the output intents differ")
        for number in range(len(after)):
            compare_dicts(before[number], after[number])
            moved = after.raw_get(number)
            if isinstance(moved, IndirectObject) and old.is_ref_unassignable(moved.reference):
                yield diff.ReferenceUpdate(moved.reference)


ONLY_SIGNATURES = diff.StandardDiffPolicy(
    global_rules=[
        diff.CatalogModificationRule(ROOT_EXEMPT_STRICT_COMPARISON | {_INTENTS}),  # type: ignore[no-untyped-call]
        _SameOutputIntents().as_qualified(diff.ModificationLevel.LTA_UPDATES),
        *(
            r
            for r in diff.DEFAULT_DIFF_POLICY.global_rules
            if not isinstance(r, diff.CatalogModificationRule)
        ),
    ],
    # pyHanko's default also lets form fields be filled in, which would change what a signed page says.
    # A certifying signature that allows further signatures allows their fields too, as in Acrobat.
    form_rule=diff.FormUpdatingRule(
        [
            diff.SigFieldCreationRule(allow_new_visible_after_certify=True),  # type: ignore[no-untyped-call]
            diff.SigFieldModificationRule(),
        ]
    ),
)

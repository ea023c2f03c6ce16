"""Which of an archive's plans and reports are signed, and which signed ones have been overtaken."""

import re
from collections.abc import Sequence
from pathlib import Path

from sci_forms.archiving.register import GENERATED, Register
from sci_forms.archiving.sameness import says_the_same
from sci_forms.archiving.words import in_any_language
from sci_forms.base.files import read_pdf
from sci_forms.base.findings import Place
from sci_forms.signing.record import read_record
from sci_forms.signing.report import Plan, Verification


def is_superseded(document: Verification, documents: Sequence[Verification]) -> bool:
    """Whether the archive also holds this very file with further signatures."""
    count = len(document.signatures)
    return bool(count) and any(
        len(other.signatures) > count and read_pdf(other.path).startswith(read_pdf(document.path))
        for other in documents
    )


def plans_among(
    documents: Sequence[Verification], folder: Path, register: Register, kind: str = "pai"
) -> list[Plan]:
    """Each signed plan, and each current plan that has no signed copy. The same for another `kind`."""
    titles = {document.path: title for document in documents if (title := _title_of(document.path, kind))}
    names = {path: path.relative_to(folder).as_posix() for path in titles}
    plans = [document for document in documents if document.path in titles]
    current = [d.path for d in plans if d.intact is None and register.origin_of(names[d.path]) == GENERATED]
    signed = [document for document in plans if document.intact is not None]
    # A plan that was signed where it lay stands in for the unsigned one, until the data changes.
    current += [
        document.path
        for document in signed
        if _is_own_name(names[document.path]) and all(p.parent != document.path.parent for p in current)
    ]
    states = dict.fromkeys(current, "unsigned")
    for copy in (document for document in signed if not is_superseded(document, signed)):
        namesakes = [path for path in current if copy.intact and titles[path] == titles[copy.path]]
        originals = [path for path in namesakes if path == copy.path or _is_copy(copy.path, path)]
        for path in originals:
            if states.get(path) == "unsigned":
                del states[path]
        states[copy.path] = _state(copy, is_current=bool(originals))
    return [Plan(path=path, state=states[path]) for path in sorted(states)]


def _is_own_name(name: str) -> bool:
    reports = "|".join(in_any_language("archive.name-report"))
    return re.fullmatch(rf"[^/]+/pai-\d+\.pdf|sci-(?:{reports})\.pdf", name) is not None


def _title_of(path: Path, kind: str) -> str:
    record = read_record(read_pdf(path), Place(str(path)))
    return record.title if record and record.kind == kind else ""


def _is_copy(signed: Path, original: Path) -> bool:
    return says_the_same(read_pdf(signed), read_pdf(original))


def _state(copy: Verification, is_current: bool) -> str:
    if not copy.intact:
        return "broken"
    if not is_current:
        return "outdated"
    return "incomplete" if copy.pending or copy.draft else "signed"

"""What a PDF of this project says about who signs it, and where."""

import io
import json
from collections import Counter
from typing import Any, NamedTuple

from pypdf import PdfReader

from sci_forms.base.findings import Place, failure
from sci_forms.base.messages import LANGUAGES
from sci_forms.mapping.spec import Box
from sci_forms.model.final_report import REPORT_FORM
from sci_forms.writing.metadata import SIGN_OFF_FORMAT, SIGN_OFF_KEY

ROLES = ("prepared", "approved")


class Block(NamedTuple):
    field: str  # the name of its signature field, such as `approved-2`
    role: str
    name: str
    page: int  # from 1
    box: Box | None  # None on a form without a signature block, whose signatures do not show


class Record(NamedTuple):
    kind: str
    draft: bool
    title: str
    language: str
    heights: list[float]  # of each page
    blocks: list[Block]

    @property
    def has_cover(self) -> bool:
        """A plan or a final report, as against a single form."""
        return self.kind in ("pai", REPORT_FORM)


def read_record(data: bytes, place: Place) -> Record | None:
    """None for a PDF that another program made, or rewrote."""
    try:
        reader = PdfReader(io.BytesIO(data))
        information = reader.metadata
        if reader.is_encrypted or not information:
            return None
        stored = json.loads(str(information[f"/{SIGN_OFF_KEY}"]))
        version = int(stored["format"])
        if version <= SIGN_OFF_FORMAT:
            return _record(reader, stored, str(information.title))
    except Exception:  # a missing key, or any of the many ways in which pypdf meets damage
        return None
    raise failure("read.newer-format", place, found=version, known=SIGN_OFF_FORMAT)


def _record(reader: PdfReader, stored: dict[str, Any], title: str) -> Record | None:
    heights = [float(page.mediabox.height) for page in reader.pages]
    counts: Counter[str] = Counter()
    blocks = []
    for signer in stored["signers"]:
        role, page = signer["role"], int(signer["page"])
        if role not in ROLES or not 0 < page <= len(heights):
            return None
        counts[role] += 1
        box = Box(*map(float, signer["box"])).inset(-1, -0.5)  # so that a stamp can hide all of a scan
        blocks.append(Block(f"{role}-{counts[role]}", role, str(signer["name"]), page, box))
    unseen = [Block(f"{role}-1", role, "", 1, None) for role in ROLES]
    language = str(reader.root_object.get("/Lang", ""))[:2]
    language = language if language in LANGUAGES else "en"
    return Record(stored["kind"], bool(stored["draft"]), title, language, heights, blocks or unseen)

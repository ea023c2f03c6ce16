"""A document's title, dates and PDF/A claim, and the record of who is to sign it where."""

import json
from collections.abc import Sequence
from datetime import datetime
from html import escape

from sci_forms.layout.marks import Page

PRODUCER = "sci-forms"
SIGN_OFF_KEY = "SciForms"
SIGN_OFF_FORMAT = 1
_LONGEST_TEXT = 200
_MOST_SIGNERS = 60  # a PDF/A string holds at most 32,767 bytes

_XMP = """<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>
<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/"
 xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xmp="http://ns.adobe.com/xap/1.0/"
 xmlns:pdf="http://ns.adobe.com/pdf/1.3/">
<pdfaid:part>2</pdfaid:part><pdfaid:conformance>B</pdfaid:conformance>
<dc:title><rdf:Alt><rdf:li xml:lang="x-default">{title}</rdf:li></rdf:Alt></dc:title>
<dc:language><rdf:Bag><rdf:li>{language}</rdf:li></rdf:Bag></dc:language>
<xmp:CreateDate>{date}</xmp:CreateDate><xmp:ModifyDate>{date}</xmp:ModifyDate>
<pdf:Producer>{producer}</pdf:Producer>
</rdf:Description></rdf:RDF></x:xmpmeta>
<?xpacket end="w"?>"""


def one_line(text: str) -> str:
    """Text for a title or a bookmark."""
    line = " ".join(text.split())
    return line if len(line) <= _LONGEST_TEXT else f"{line[: _LONGEST_TEXT - 1]}…"


def xmp(title: str, language: str, made: datetime) -> bytes:
    return _XMP.format(
        title=escape(title), language=language, date=made.isoformat(), producer=PRODUCER
    ).encode()


def sign_off(pages: Sequence[Page], kind: str, draft: bool) -> str:
    """JSON for the document information: each signer's first signature block, with pages counted from 1."""
    signers: dict[tuple[str, str], dict[str, object]] = {}
    named = {spot.role for page in pages for spot in page.spots if spot.name}
    for number, page in enumerate(pages, 1):
        for role, name, box in page.spots:
            if not name and role in named:
                continue  # a spare block, which nobody is expected to sign
            if (role, name) not in signers and len(signers) < _MOST_SIGNERS:
                signers[role, name] = {
                    "role": role,
                    "name": name[:80],
                    "page": number,
                    "box": [round(n, 1) for n in box],
                }
    return json.dumps(
        {"format": SIGN_OFF_FORMAT, "kind": kind, "draft": draft, "signers": list(signers.values())}
    )

"""Opening a foreign PDF, and what is said about it."""

import io
import re
import warnings
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from typing import Any

import pikepdf

from sci_forms.base.findings import Findings, Place, failure
from sci_forms.layout.marks import Mark, Page
from sci_forms.writing.document import Book, write_pdf
from sci_forms.writing.fonts import load_fonts
from sci_forms.writing.foreign.sheets import form

_LOSS = re.compile("inflate|decod|stream length|input stream|EOF|unknown token|unexpected")


@dataclass
class Source:
    pdf: Any
    place: Place
    name: str
    _open_files: ExitStack
    findings: Findings = field(default_factory=Findings)

    def report(self, code: str, **arguments: object) -> None:
        self.findings.add(code, self.place, name=self.name, **arguments)

    def typeset(self, marks: list[Mark], size: tuple[float, float]) -> Any:
        """Marks in the project's own font, as a Form XObject of this PDF."""
        data = write_pdf(Book("", "und", [Page(size, marks=marks)]), load_fonts())
        page = self._open_files.enter_context(pikepdf.open(io.BytesIO(data))).pages[0]
        resources = self.pdf.copy_foreign(page.Resources)
        return form(self.pdf, page.Contents.read_bytes(), BBox=[0, 0, *size], Resources=resources)


@contextmanager
def opened(data: bytes, place: Place, name: str) -> Iterator[Source]:
    with ExitStack() as stack:
        # pikepdf warns of each flaw that it steps over in a content stream.
        stack.enter_context(warnings.catch_warnings(action="ignore"))
        try:
            pdf = stack.enter_context(pikepdf.open(io.BytesIO(data)))
        except pikepdf.PasswordError:
            raise failure("foreign.password", place, name=name) from None
        source = Source(pdf, place, name, stack)
        was_mended = any("reconstruct" in str(warning) for warning in pdf.get_warnings())
        # What can be recovered from a file that was cut short may lack pages, and nobody would know.
        if not pdf.pages or (was_mended and b"%%EOF" not in data.rstrip(b"\0")[-1024:]):
            raise failure("foreign.damaged", place, name=name)
        if pdf.Root.get_bool("/NeedsRendering"):
            raise failure("foreign.dynamic-form", place, name=name)
        if len(pdf.attachments):
            source.report("foreign.attachments")
        yield source
        # A stream's damage shows only once it has been read.
        if was_mended or any(_LOSS.search(str(warning)) for warning in pdf.get_warnings()):
            source.report("foreign.mended")

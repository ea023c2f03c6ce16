"""What `fill` and `pai` return."""

from dataclasses import dataclass, field
from pathlib import Path

from sci_forms.base.files import StrPath, write_file
from sci_forms.base.findings import Finding


@dataclass(frozen=True)
class Document:
    """A finished PDF/A-2b file in memory, with the warnings and notes from making it."""

    pdf: bytes = field(repr=False)
    pages: int
    findings: tuple[Finding, ...]
    draft: bool = False
    period: int | None = None
    _inputs: tuple[Path, ...] = field(default=(), repr=False)

    def save(self, path: StrPath, *, force: bool = False) -> Path:
        """Writes the whole file or nothing. An input or a signed PDF is replaced only with `force`."""
        write_file(Path(path), self.pdf, force=force, inputs=self._inputs)
        return Path(path)

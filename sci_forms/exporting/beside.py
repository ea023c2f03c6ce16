"""Pictures and annexes that must lie beside the written file for it to be complete."""

from pathlib import Path

from sci_forms.base.files import read_file, safe_name, write_file
from sci_forms.model.values import Attachment


class Beside:
    """Names files for a folder. One that is already there with other content is never replaced."""

    def __init__(self, output: Path) -> None:
        self.output = output
        self.missing: dict[Path, bytes] = {}
        self._created: list[Path] = []

    def name(self, attachment: Attachment, field: str) -> str:
        """The attachment's name relative to the output, where it is or will be."""
        folder = self.output.parent.resolve()
        if attachment.path and (source := attachment.path.resolve()).is_relative_to(folder):
            return source.relative_to(folder).as_posix()
        typed = Path(attachment.name)
        if attachment.path and self.keep(attachment):
            return attachment.name
        stem = safe_name(typed.stem if attachment.path else f"{self.output.stem}-{field}")
        ending = f".{safe_name(typed.suffix)}" if typed.suffix else ".png"
        name, count = stem + ending, 1
        while not self._claim(name, attachment.data):
            count += 1
            name = f"{stem}-{count}{ending}"
        return name

    def keep(self, attachment: Attachment) -> bool:
        """Whether the name as typed can lead to the same content from the output's folder."""
        typed = Path(attachment.name)
        inside = not typed.anchor and ".." not in typed.parts
        return inside and self._claim(attachment.name, attachment.data)

    def _claim(self, name: str, data: bytes) -> bool:
        path = self.output.parent / name
        if path.exists():
            return path.is_file() and path.stat().st_size == len(data) and read_file(path) == data
        return self.missing.setdefault(path, data) == data

    def write(self) -> None:
        for path, data in self.missing.items():
            write_file(path, data, replace=False)
            self._created.append(path)

    def undo(self) -> None:
        while self._created:
            self._created.pop().unlink(missing_ok=True)

"""Findings: what was wrong, where, and what to do about it."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from sci_forms.base.messages import Localized, entry, render, say


class Place(NamedTuple):
    """Where a value was typed. `key` stands in for a line or cell, as in a dict or an absent value."""

    file: str = ""
    sheet: str = ""
    cell: str = ""
    line: int = 0
    key: str = ""

    def text(self, lang: str = "en") -> str:
        parts = [self.file] if self.file else []
        for name in ("sheet", "cell", "line"):
            if value := getattr(self, name):
                parts.append(say(f"place.{name}", lang, value=value))
        return ", ".join([*parts, self.key] if self.key else parts)


NOWHERE = Place()


class _Elsewhere(Localized):
    def __init__(self, place: Place) -> None:
        self.place = place

    def text(self, lang: str = "en") -> str:
        return self.place.text(lang)


@dataclass(frozen=True)
class Finding:
    """One problem or remark. `code` is stable; the wording comes in Spanish, Portuguese or English."""

    code: str
    place: Place = NOWHERE
    _arguments: dict[str, object] = field(default_factory=dict, hash=False)

    @property
    def severity(self) -> str:
        """`error`, `warning` or `note`."""
        return str(entry(self.code)["severity"])

    def cause(self, lang: str = "en") -> str:
        return self._word(lang[:2], 0)

    def remedy(self, lang: str = "en") -> str:
        return self._word(lang[:2], 1)

    def text(self, lang: str = "en") -> str:
        """Place, cause and remedy on one line."""
        where = self.place.text(lang)
        return f"{where}{': ' if where else ''}{self.cause(lang)} {self.remedy(lang)}"

    def as_dict(self, lang: str = "en") -> dict[str, object]:
        """The finding as `check --json` prints it."""
        return {
            "code": self.code,
            "severity": self.severity,
            "place": {name: value or None for name, value in self.place._asdict().items()},
            "cause": self.cause(lang),
            "remedy": self.remedy(lang),
        }

    def _word(self, lang: str, part: int) -> str:
        arguments = {k: _Elsewhere(v) if isinstance(v, Place) else v for k, v in self._arguments.items()}
        return render(entry(self.code)[lang][part], lang, arguments)


def withholding(finding: Finding, stand_in: Localized, spared: Collection[str] = ()) -> Finding:
    """The finding with `stand_in` for each text that it quotes, but for the arguments that are `spared`."""
    arguments = {
        name: stand_in if isinstance(value, str) and name not in spared else value
        for name, value in finding._arguments.items()
    }
    return Finding(finding.code, finding.place, arguments)


class SciFormsError(Exception):
    """Input that cannot be read as meant, or output that cannot be written. See `findings`."""

    exit_code = 1

    def __init__(self, findings: Iterable[Finding]) -> None:
        self.findings = tuple(findings)
        super().__init__(self.findings)

    def __str__(self) -> str:
        return "\n".join(finding.text() for finding in self.findings if finding.severity == "error")


def failure(code: str, place: Place = NOWHERE, /, **arguments: object) -> SciFormsError:
    """The exception for one error that ends the work at once."""
    return SciFormsError([Finding(code, place, arguments)])


class Findings:
    """Collects findings in order, each once, so that all are reported together."""

    def __init__(self) -> None:
        self._seen: dict[tuple[str, Place, str], Finding] = {}

    def add(self, code: str, place: Place = NOWHERE, /, **arguments: object) -> None:
        self.extend([Finding(code, place, arguments)])

    def extend(self, findings: Iterable[Finding]) -> None:
        for finding in findings:
            self._seen.setdefault((finding.code, finding.place, repr(finding._arguments)), finding)

    def __iter__(self) -> Iterator[Finding]:
        return iter(self._seen.values())

    def __len__(self) -> int:
        return len(self._seen)

    def stop_on_errors(self) -> None:
        if any(finding.severity == "error" for finding in self):
            raise SciFormsError(self)

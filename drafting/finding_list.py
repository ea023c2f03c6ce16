"""The manual's list of findings, from the message catalogues."""

import re
from collections.abc import Iterator
from pathlib import Path

from sci_forms.base.messages import CATALOGUES, catalogue
from sci_forms.base.resources import DATA

_INTRODUCTION = """\
# Findings

Each finding has a stable code, a place, a cause and a remedy. All are reported at once: like ones together,
the worst first, and a count at the end. A long group is cut short, and `check --json` lists every one.

`check` covers the whole incident. `pai` and `fill` report on the forms and the period that they print, and on all that could not be read.

| severity | meaning | result |
|---|---|---|
| error | The input cannot be read as meant, or the output cannot be written. | Nothing is written; exit 1. |
| warning | The plan is incomplete or against doctrine, or a value was not understood. | The PDF is made; exit 1 only with `--strict`. |
| note | For your information, such as data for which the edition has no block. | The PDF is made. |

The tables are made from `sci_forms/base/catalogues` by `make generated`. Words in *italics* stand for values.
"""  # noqa: E501


def files() -> Iterator[tuple[Path, bytes]]:
    lines = [_INTRODUCTION]
    for path in sorted(CATALOGUES.glob("*.yaml")):
        rows = [
            f"| `{path.stem}.{name}` | {entry['severity']} | {' | '.join(map(_cell, entry['en']))} |"
            for name, entry in catalogue(path.stem).items()
            if "severity" in entry
        ]
        if rows:
            lines += [
                f"## {path.stem}",
                "",
                "| code | severity | cause | remedy |",
                "|---|---|---|---|",
                *rows,
                "",
            ]
    yield DATA / "docs" / "findings.md", "\n".join(lines).encode()


def _cell(message: str) -> str:
    escaped = re.sub(r"[|*<]", r"\\\g<0>", message)
    return re.sub(r"\{(\w+)[^{}]*\}", r"*\1*", escaped).replace("{{", "{").replace("}}", "}")

"""How much of a folder of workbooks is read right, with no sheet map and nothing taught.

    python benchmarks/first_try_sheets.py FOLDER [--reader CHECKOUT] [--list]

Each NAME.xlsx has a NAME.truth.yaml: the incident as a person would type it, and under `extras` the
texts for which no field exists. docs/reading.md says how the values are counted.
"""

import argparse
import json
import os
import re
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import yaml
from sheet_truth import Difference, Plain, compare, tidied
from sheet_warnings import Warnings

from sci_forms.model.declaring import built_in_schema
from sci_forms.reading.sheets.see.shapes import day_without_year

COLUMNS = ("right", "missed, told", "missed, silent", "wrong, told", "wrong, silent")
EXTRA_COLUMNS = ("extras, told", "extras, silent")

YEAR_ASSUMED = re.compile(r'"(?P<text>.*)" has no year, and was taken as (?P<day>[\d/]+)')

# Only the public API, so that any release can be measured.
READER = """
import json, sys
import sci_forms
try:
    findings = sci_forms.convert(sys.argv[1], sys.argv[2]).findings
except sci_forms.SciFormsError as error:
    findings = error.findings
print(json.dumps([finding.as_dict() for finding in findings]))
"""


class Reading(NamedTuple):
    incident: Plain
    findings: list[dict[str, Any]]


def read(workbook: Path, checkout: Path) -> Reading:
    """A workbook that is refused gives no values."""
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder, "read.yaml")
        printed = subprocess.run(
            [sys.executable, "-B", "-c", READER, str(workbook.resolve()), str(output)],
            env=os.environ | {"PYTHONPATH": str(checkout.resolve())},
            cwd=folder,
            stdout=subprocess.PIPE,
            check=True,
        ).stdout
        findings = json.loads(printed)
        return Reading(with_years(texts_of(output), findings) if output.exists() else {}, findings)


def with_years(held: Any, findings: list[dict[str, Any]]) -> Any:
    """`08/04 14h25` prints as typed, and a note says which year it was taken to be in."""
    if isinstance(held, dict):
        return {key: with_years(inner, findings) for key, inner in held.items()}
    if isinstance(held, list):
        return [with_years(inner, findings) for inner in held]
    notes = (YEAR_ASSUMED.match(each["cause"]) for each in findings if each["code"] == "value.year-assumed")
    day = next((note["day"] for note in notes if note and note["text"] == held), "")
    return f"{day} {held.removeprefix(day_without_year(held))}".strip() if day else held


def texts_of(path: Path) -> Plain:
    loaded: Plain = yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)
    return loaded


def verdicts(workbook: Path, checkout: Path) -> Iterator[tuple[str, Difference]]:
    root, truth = built_in_schema().root, texts_of(workbook.with_suffix(".truth.yaml"))
    incident, findings = read(workbook, checkout)
    warnings = Warnings(workbook, findings)
    extras = truth.pop("extras", [])
    for each in compare(tidied(truth, root, strict=True), tidied(incident, root, strict=False), root):
        if each.outcome == "right":
            yield "right", each
        else:
            is_told = warnings.speak_of(each.read or each.true, each.beside)
            yield f"{each.outcome}, {'told' if is_told else 'silent'}", each
    for text in extras:
        yield (
            f"extras, {'told' if warnings.speak_of(text, ()) else 'silent'}",
            Difference("", "", text, "", ()),
        )


def line(name: str, counts: Counter[str]) -> str:
    true_values = counts["true"]
    share = f"{counts['right'] / true_values:.1%}" if true_values else "-"
    cells = [name, true_values, share, *(counts[column] for column in COLUMNS + EXTRA_COLUMNS)]
    return "| " + " | ".join(map(str, cells)) + " |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--reader", type=Path, default=Path(__file__).parents[1], help="another checkout")
    parser.add_argument("--list", action="store_true", help="list each value that is not right")
    arguments = parser.parse_args()
    heads = ("workbook", "values", "share", *COLUMNS, *EXTRA_COLUMNS)
    print("| " + " | ".join(heads) + " |\n" + "|---" * len(heads) + "|")
    total = Counter[str]()
    for truth in sorted(arguments.folder.glob("*.truth.yaml")):
        name = truth.name.removesuffix(".truth.yaml")
        found = list(verdicts(truth.with_name(f"{name}.xlsx"), arguments.reader))
        counts = Counter(verdict for verdict, _ in found)
        counts["true"] = sum(bool(each.path and each.true) for _, each in found)
        total += counts
        print(line(name, counts))
        for verdict, each in found:
            if arguments.list and verdict not in ("right", "extras, told"):
                print(f"    {verdict}: {each.path} is {each.true!r}, read {each.read!r}")
    print(line("all", total))


if __name__ == "__main__":
    main()

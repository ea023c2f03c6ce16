"""The example drills as data, and many times their size with every word told apart."""

from copy import deepcopy
from itertools import count

import yaml

from sci_forms.base.resources import SPREADSHEETS
from sci_forms.model.declaring import built_in_schema

# These tie records together, so they keep their words.
_LINKS = {"edition", "reports_to", "done", "register"}


def drill_path(language):
    return SPREADSHEETS / f"drill-{language[:2]}.yaml"


def drill(language):
    data = yaml.load(drill_path(language).read_bytes(), yaml.CBaseLoader)
    data["briefing"]["map"] = str(SPREADSHEETS / data["briefing"]["map"])
    return data


def overfull(language, times=10):
    """The last period with every list and every text `times` as long. Added words look like `w123`."""
    data = drill(language)
    del data["periods"][:-1]
    del data["periods"][0]["assignments"][1:], data["periods"][0]["organization"]
    numbers = count()

    def grow(record, kind, in_row):
        for name, value in record.items():
            spec = kind.fields[name]
            if spec.kind == "text" and name not in _LINKS:
                added = 1 if in_row else times * len(value.split())
                record[name] = " ".join([value, *(f"w{next(numbers)}" for _ in range(added))])
            elif spec.kind in ("record", "records") and isinstance(value, dict):
                grow(value, spec, in_row)
            elif spec.kind == "records":
                is_rows = not any(s.kind in ("record", "records") for s in spec.fields.values())
                record[name] = [deepcopy(item) for _ in range(times if is_rows else 1) for item in value]
                for item in record[name]:
                    grow(item, spec, is_rows)

    grow(data, built_in_schema().root, False)
    return data

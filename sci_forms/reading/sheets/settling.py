"""What one form's labels amount to: its values, its ticked options and the people that it names."""

from sci_forms.model.answers import parse_tick
from sci_forms.model.terms import families, recognise
from sci_forms.reading.books.grid import Faulty, Sheet
from sci_forms.reading.sheets.checklists import settle_checklists
from sci_forms.reading.sheets.found import Copy, Value
from sci_forms.reading.sheets.labelled import CONTACT, POST, UNKNOWN, Label, level_in, position_in
from sci_forms.reading.sheets.paths import UNIT, last, parent
from sci_forms.reading.sheets.wording import period_parts

Cells = dict[tuple[int, int], str]
_BRANCH = "periods.assignments.branch"


def settle(labels: list[Label], copy: Copy, sheet: Sheet, loose: Cells) -> None:
    """Fills `copy`. Marks that tick an option leave `loose`; values without a field join it."""
    copy.labels = [Value(label.target.path, label.text, label.row, label.column) for label in labels]
    options = [label for label in labels if label.target.choice]
    if options:
        _options(options, labels, copy, sheet, loose)
    settle_checklists(labels, copy, loose)
    for label in labels:
        if label.values and not label.target.choice and label.target.path not in (POST, CONTACT):
            _values(label, labels, copy, loose)
    _posts(labels, copy, loose)


def _values(label: Label, labels: list[Label], copy: Copy, loose: Cells) -> None:
    path, (text, row, column) = label.target.path, label.values[0]
    parts = period_parts(text) if path == "periods.number" and not isinstance(text, Faulty) else None
    if label.target == UNKNOWN or parts == {} or label.kind in ("record", "records", ""):
        loose[row, column] = text if column == label.column else f"{label.text} {text}"
    elif parts:
        copy.labelled += [Value(f"periods.{name}", part, row, column) for name, part in parts.items()]
    elif label.is_long and len(label.values) > 1:
        faulty = [Value(path, *value) for value in label.values if isinstance(value[0], Faulty)]
        copy.labelled += faulty or [Value(path, "\n".join(value[0] for value in label.values), row, column)]
    else:
        copy.labelled += [Value(_dated(label, labels), *value) for value in label.values]


def _dated(label: Label, labels: list[Label]) -> str:
    """The time beside a preparer is the form's own, unless its heading gives another."""
    path = label.target.path
    if label.inner and path.endswith("prepared_by.at"):
        own = f"{parent(parent(path))}.prepared_at"
        return path if any(other.target.path == own and other.values for other in labels) else own
    if last(path) == "prepared_at":
        signer = f"{parent(path)}.prepared_by"
        first = next(other for other in labels if other.target.path == path and other.values)
        beside = any(other.row == label.row and parent(other.target.path) == signer for other in labels)
        if beside and first.row < label.row - 1 and first.values[0][0] != label.values[0][0]:
            return f"{signer}.at"
    return path


def _is_mark(text: str) -> bool:
    return parse_tick(text) is not None


def _options(options: list[Label], labels: list[Label], copy: Copy, sheet: Sheet, loose: Cells) -> None:
    path = options[0].target.path
    ticked = [option for option in options if option.ticked]
    marks = {place: text for place, text in loose.items() if _is_mark(text)}
    for label in labels:
        if label.target.path == path or label.target.path == UNIT:
            marks |= {(row, column): text for text, row, column in label.values if _is_mark(text)}
            label.values = [value for value in label.values if not _is_mark(value[0])]
    for (row, column), text in marks.items():
        if owners := _owners(row, column, options, labels, sheet):
            loose.pop((row, column), None)
            ticked += owners if parse_tick(text) else []
    chosen = [Value(path, option.target.choice, option.row, option.column, True) for option in ticked]
    for option in (option for option in options if option.values and not position_in(option.text)):
        typed = Value(UNIT if parent(path) == parent(UNIT) else path, *option.values[0])
        copy.labelled.append(typed)
        if typed.path == path:  # "Otro: escuela" says more than its tick
            chosen = [value for value in chosen if value.column != option.column or value.row != option.row]
        elif not ticked:
            chosen = [Value(path, option.target.choice, option.row, option.column, True)]
    if len(options) == 1 and options[0].ticked is None and not marks and not options[0].values:
        chosen = [Value(path, options[0].target.choice, options[0].row, options[0].column, True)]
    copy.labelled += chosen


def _owners(row: int, column: int, options: list[Label], labels: list[Label], sheet: Sheet) -> list[Label]:
    """The option that a mark ticks; both neighbours where the layout cannot tell."""
    line = [option for option in options if option.row == row]
    own = [option for option in line if option.column == column]
    left = [option for option in line if option.column < column][-1:]
    right = [option for option in line if option.column > column][:1]
    if not line:
        return [option for option in options if (option.row + 1, option.column) == (row, column)]
    if own or not left or not right:
        return own or left or right
    gaps = column - sheet.span(row, left[0].column).right, right[0].column - column
    if gaps[0] != gaps[1]:
        return left if gaps[0] < gaps[1] else right
    before = [sheet.span(row, label.column).right for label in labels if label.row == row]
    room = line[0].column - max((edge for edge in before if edge < line[0].column), default=0) > 1
    return left if not room or left[0].marked else left + right


def _posts(labels: list[Label], copy: Copy, loose: Cells) -> None:
    typed = {value.path: str(value.text) for value in copy.labelled}
    line: list[Value] = []
    for label in (label for label in labels if label.values):
        text, row, column = label.values[0]
        if label.target.path == CONTACT:
            if line and line[0].row == row:
                line.append(Value(CONTACT, text, row, column))
            else:
                loose[row, column] = text
        elif (label.target.path == POST or label.target.choice) and (position := position_in(label.text)):
            if position == "supervisor":
                level = typed.get("periods.assignments.level") or level_in(typed.get(UNIT, ""))
                position = (
                    "group_supervisor" if recognise("level", level).key == "group" else "division_supervisor"
                )
            leads = families()["position"][position].get("leads")
            unit = typed.get(_BRANCH, "") if leads == "branch" else typed.get(UNIT, "") if leads else ""
            fields = {"name": text, "position": position, "unit": unit}
            line = [Value(f"organization.{name}", word, row, column) for name, word in fields.items() if word]
            copy.lines.append(line)

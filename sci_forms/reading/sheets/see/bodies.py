"""How far down a table goes, and what each of its rows is: a record, a band, a total or a tally."""

from collections import Counter
from itertools import islice

from sci_forms.base.text import fold
from sci_forms.reading.books.grid import Faulty, Formula
from sci_forms.reading.sheets.see.canvas import Canvas, Cells, Strip
from sci_forms.reading.sheets.see.layout import HEADS, OPENS_BLOCK, Head, Role, Row, Sense, Table
from sci_forms.reading.sheets.see.shapes import is_datum
from sci_forms.reading.sheets.see.wording import (
    are_units,
    awaits_value,
    is_aside,
    is_example,
    is_footnote,
    is_furniture,
    is_nothing,
    speaks_of_total,
    without_leaders,
)
from sci_forms.reading.sheets.thresholds import (
    FOREIGN_SIGNS,
    LOOK_AHEAD,
    ROOM_BELOW,
    SAMPLE,
    SIGNING_ROOM,
    WIDE_ROW,
)
from sci_forms.vocabulary.spelling import is_numbered

_STEM = 4  # letters that "Rojo" and "Rojos" share
_CLOSING = Sense.SIGNER | Sense.HEADING


def fill(canvas: Canvas, table: Table, limits: Strip) -> None:
    """Gives the table its rows and takes them off the canvas. Its neighbours leave it the `limits`."""
    body = _Body(canvas, table, _widened(canvas, table, limits))
    for number, cells in canvas.below(table.bottom, body.strip):
        role = body.role_of(number, cells)
        if role is None:
            break
        body.add(Row(number, cells, role, body.is_apart(number)))
        canvas.take(number, cells)
    headless = {column for row in table.rows for column in row.cells} - table.heads.keys()
    table.heads = dict(sorted((table.heads | {column: Head(column, ()) for column in headless}).items()))


def _widened(canvas: Canvas, table: Table, limits: Strip) -> Strip:
    """With the columns beside it that have values but no head."""
    if table.is_template:
        return limits
    strip = Strip(table.left, table.right)
    rows = [number for number, _ in islice(canvas.below(table.bottom, strip), SAMPLE)]
    filled = {column for number in rows for column in canvas.free[number]} - canvas.free.get(
        table.bottom, {}
    ).keys()
    left, right = strip
    while left - 1 in filled and limits.holds(left - 1):
        left -= 1
    while right + 1 in filled and limits.holds(right + 1):
        right += 1
    return Strip(left, right)


class _Body:
    def __init__(self, canvas: Canvas, table: Table, strip: Strip) -> None:
        self.canvas, self.table, self.strip = canvas, table, strip
        self.first_head = table.heads[table.left].cells[0]
        self.leaves = {head.cells[-1] for head in table.heads.values()}
        self.is_styled = all(canvas.stands_out(*leaf[:2]) for leaf in self.leaves)
        self.has_labels_above = any(canvas.pieces(text) for text in self._texts_above())
        self.sample: list[Cells] = []  # the first records
        self.sums: Counter[int] = Counter()  # of each column's whole numbers
        self.records = 0

    def _texts_above(self) -> list[str]:
        if self.table.is_template:
            return []
        rows = (self.canvas.free.get(number, {}) for number in range(self.table.top - SAMPLE, self.table.top))
        return [
            next(iter(cells.values())) for cells in rows if len(cells) > 1 or ":" in "".join(cells.values())
        ]

    def add(self, row: Row) -> None:
        self.table.rows.append(row)
        if row.role is Role.RECORD:
            self.records += 1
            self.sample += [row.cells] if len(self.sample) < SAMPLE else []
            for column, text in row.cells.items():
                if _is_count(text):
                    self.sums[column] += int(text)

    def is_apart(self, number: int) -> bool:
        last = self.table.rows[-1] if self.table.rows else None
        if last and last.role in (Role.TOTAL, Role.TALLY):
            return True
        end = (
            max(self.canvas.sheet.span(last.number, min(last.cells)).bottom, last.number)
            if last
            else self.table.bottom
        )
        return number > end + 1

    def role_of(self, number: int, cells: Cells) -> Role | None:
        """None for the first row that is no longer the table's."""
        if self._is_total(number, cells):
            return Role.TOTAL
        if self.table.is_template and not self.is_apart(number):
            return Role.BAND if len(cells) == 1 and self._spans(number, min(cells)) else Role.RECORD
        if self._is_tally(number, cells):
            return Role.TALLY
        if not self.records and (role := _as_guidance(cells)):
            return role
        if len(cells) == 1 and len(self.canvas.sheet.filled(number)) == len(self.canvas.sheet.rows[number]):
            return self._lone(number, cells)
        if self._is_head(number, cells) or self._is_signature(number, cells):
            return None
        if self._is_labels(number, cells):
            return Role.BAND if self._is_band_of_labels(number, cells) else None
        return None if self._is_foreign(number, cells) else Role.RECORD

    def _is_foreign(self, number: int, cells: Cells) -> bool:
        """Whether a row is so unlike the records above that it belongs to the rest of the form."""
        if not self.records:
            return False
        if any(map(is_furniture, cells.values())):
            return True
        model = next(row.number for row in self.table.rows if row.role is Role.RECORD)
        canvas, first = self.canvas, min(cells)
        signs = (
            self.is_apart(number),
            number > self.table.end + SIGNING_ROOM,
            len(cells) * 2 <= self._usual_width(),
            canvas.sheet.look(number, first).bold and not canvas.sheet.look(model, first).bold,
            any(self._spans(number, column) and not self._spans(model, column) for column in cells),
            canvas.sheet.look(model, first).bordered and not canvas.sheet.look(number, first).bordered,
            self._has_other_shapes(cells),
            max(cells) > self.table.right and all(max(each) <= self.table.right for each in self.sample),
        )
        return sum(signs) >= FOREIGN_SIGNS

    def _has_other_shapes(self, cells: Cells) -> bool:
        """Whether it has words where each record has a time or a number."""
        for column, text in cells.items():
            above = [each[column] for each in self.sample if column in each]
            is_words = len(text.split()) > 1 or Sense.OPTION in self.canvas.sense_of(text)
            if len(above) > 1 and is_words and not is_datum(text) and all(map(is_datum, above)):
                return True
        return False

    def _is_total(self, number: int, cells: Cells) -> bool:
        words = [text for text in cells.values() if not (_is_figure(text) or is_nothing(text))]
        if len(words) > 2:
            return False
        if words and speaks_of_total(words[0]):
            has_sum = len(words) < len(cells) or any(map(str.isdigit, words[0]))
            is_bare = len(cells) == 1 and len(words[0].split()) <= 2 and not self.table.is_template
            return is_bare or (
                has_sum and all(map(speaks_of_total, words)) and len(words[0].split()) <= WIDE_ROW + 2
            )
        if not self.records or len(cells) >= self._usual_width():
            return False
        if not words and any(self.canvas.sheet.formula(number, column) is Formula.TOTAL for column in cells):
            return True
        # 3 under 1 and 2 only goes on counting.
        last = next(row.cells for row in reversed(self.table.rows) if row.role is Role.RECORD)
        sums = (
            _is_count(t) and int(t) == self.sums[c] and last.get(c) != str(int(t) - 1)
            for c, t in cells.items()
        )
        return self.records > 1 and min(cells) > self.table.left and not self.table.is_template and all(sums)

    def _usual_width(self) -> int:
        widths = sorted(map(len, self.sample))
        return widths[len(widths) // 2] if widths else len(self.leaves)

    def _is_tally(self, number: int, cells: Cells) -> bool:
        """Counts under the records, such as "Rojos 2"."""
        words = {column: text for column, text in cells.items() if not _is_count(text)}
        if not self.records or min(cells) not in words:
            return False
        if any(self.canvas.sheet.formula(number, column) is Formula.TOTAL for column in cells):
            is_narrow = len(cells) < self._usual_width() and len(words) <= len(cells) - len(words) + 1
            return is_narrow or (self.is_apart(number) and len(words) * 2 <= len(cells))
        if len(words) * 2 > len(cells):
            return False
        last = self.table.rows[-1]
        is_under_heading = last.role is Role.BAND and last.apart
        if not (self.is_apart(number) or is_under_heading):
            return all(self._is_stray_option(column, text) for column, text in words.items())
        if len(words) == 1 and len(cells) >= self._usual_width():
            return False
        return last.role is Role.TALLY or all(map(self._is_counted, words.values()))

    def _is_stray_option(self, column: int, text: str) -> bool:
        sense_of = self.canvas.sense_of
        is_option = len(text) > _STEM - 1 and Sense.OPTION in sense_of(text)
        return is_option and not any(Sense.OPTION in sense_of(cells.get(column, "")) for cells in self.sample)

    def _is_counted(self, text: str) -> bool:
        """Whether the words name what the records hold, or what lists are of."""
        if any(map(str.isdigit, text)):
            return False
        stems = {fold(value)[:_STEM] for cells in self.sample for value in cells.values()}
        return bool(self.canvas.sense_of(text)) or speaks_of_total(text) or fold(text)[:_STEM] in stems

    def _spans(self, number: int, column: int) -> bool:
        """Whether the cell is merged across several heads."""
        merged = self.canvas.strip_of(number, column)
        return merged.right > column and sum(merged.holds(leaf.column) for leaf in self.leaves) > 1

    def _is_set_off(self, number: int, column: int) -> bool:
        """Whether the cell is drawn unlike those of the records."""
        if self._spans(number, column):
            return True
        first = next((row.number for row in self.table.rows if row.role is Role.RECORD), number + 1)
        canvas = self.canvas
        return canvas.sheet.look(number, column).bold and canvas.style(number, column) != canvas.style(
            first, column
        )

    def _lone(self, number: int, cells: Cells) -> Role | None:
        ((column, text),) = cells.items()
        apart, set_off = self.is_apart(number), self._is_set_off(number, column)
        at_edge = (
            column <= self.first_head.column or set_off or (apart and column <= self.first_head.column + 1)
        )
        pieces = self.canvas.pieces(text)
        sense = pieces[0].sense if pieces else Sense.NONE
        marked = bool(pieces) and pieces[0].marked
        following = self._following(number)
        if following == "head" and (at_edge or apart):
            return None
        if _awaits(text, sense, marked) or (Sense.SIGNER in sense and (at_edge or following != "record")):
            return None
        is_words = (
            set_off or is_footnote(text) or (marked and bool(sense & OPENS_BLOCK)) or Sense.TITLE in sense
        )
        if following == "record":
            return Role.BAND if at_edge and (is_words or is_furniture(text)) else Role.LONE
        is_block = (
            bool(sense & OPENS_BLOCK) and (apart or self.has_labels_above) and Sense.COLUMN not in sense
        )
        is_stray = apart and (self._usual_width() > 2 or is_furniture(text) or not without_leaders(text))
        if is_block or (is_stray and not self._has_lone_records()) or (is_words and (at_edge or apart)):
            return None
        return Role.LONE

    def _has_lone_records(self) -> bool:
        return sum(row.role is Role.LONE for row in self.table.rows[:SAMPLE]) > len(self.sample)

    def _following(self, number: int) -> str:
        """`record`, `head` or `other`: what comes after a lone cell and any more lone cells under it."""
        previous = number
        for below, cells in islice(self.canvas.below(number, self.strip), LOOK_AHEAD):
            if below > previous + ROOM_BELOW + 1:
                break
            if self._is_head(below, cells, is_titled=True):
                return (
                    "head" if previous == number or self._is_set_off(previous, self.strip.left) else "other"
                )
            if len(cells) > 1:
                is_foreign = self._is_labels(below, cells) or self._is_signature(below, cells)
                is_foreign |= self._is_foreign(below, cells) and not self._is_tally(below, cells)
                return "other" if is_foreign or self._starts_with_post(cells) else "record"
            ((column, text),) = cells.items()
            if (
                column > self.first_head.column + (not self.records)
                and not self.canvas.pieces(text)
                and below == number + 1
            ):
                return (
                    "record"
                    if self._is_set_off(number, self.first_head.column)
                    and not self._is_set_off(below, column)
                    else "other"
                )
            if not (self._is_set_off(below, column) or text.isupper()) or self.canvas.pieces(text):
                break
            previous = below
        return "other"

    def _is_head(self, number: int, cells: Cells, is_titled: bool = False) -> bool:
        if len(cells) < 2:
            return False
        (first, text), *_ = cells.items()
        if text == self.first_head.text and first == self.first_head.column:
            own = {head.cells[0].text for head in self.table.heads.values() if head.cells}
            if sum(text in own for text in cells.values()) * 2 > len(cells):
                return True
        stands_out = self.canvas.all_stand_out(number, cells) and self.canvas.sheet.look(number, first).bold
        is_set_off = is_titled or self.is_apart(number)
        if (self.is_styled and not stands_out and not is_set_off) or any(map(is_datum, cells.values())):
            return False
        if stands_out and is_set_off and self._is_drawn_as_head(number, cells):
            return True
        heads = (bool(self.canvas.sense_of(text) & HEADS) for text in cells.values())
        return sum(heads) * 2 > len(cells) if stands_out or is_set_off else all(heads)

    def _is_drawn_as_head(self, number: int, cells: Cells) -> bool:
        """Like this table's head, and unlike both its records and the row below."""
        canvas, first = self.canvas, min(cells)
        is_alike = canvas.style(number, first) == canvas.style(*self.first_head[:2])
        is_alone = self._is_set_off(number, first) and not canvas.stands_out(number + 1, max(cells))
        return is_alike and is_alone and bool(self.records)

    def _is_signature(self, number: int, cells: Cells) -> bool:
        """Rules to sign on, or the names that stand over "Elaboró" and "Aprobó"."""
        if not without_leaders(next(iter(cells.values()))) and "___" in "".join(cells.values()):
            return True
        if not self.is_apart(number) or len(cells) > LOOK_AHEAD or any(map(is_datum, cells.values())):
            return False
        under = self.canvas.cells(number + 1, self.strip)
        senses = [self.canvas.sense_of(text) for text in under.values()]
        captions = Sense.SIGNER if self._has_posts() else Sense.SIGNER | Sense.POST
        return under.keys() == cells.keys() and all(sense & captions for sense in senses)

    def _has_posts(self) -> bool:
        firsts = (text for cells in self.sample for text in islice(cells.values(), 2))
        return any(Sense.POST in self.canvas.sense_of(text) for text in firsts)

    def _starts_with_post(self, cells: Cells) -> bool:
        """Whether a list of positions goes on under a table that is about something else."""
        is_post = Sense.POST in self.canvas.sense_of(next(iter(cells.values())))
        return (
            is_post and len(self.leaves) == len(cells) == 2 and bool(self.records) and not self._has_posts()
        )

    def _is_labels(self, number: int, cells: Cells) -> bool:
        """Whether the row is labels with their values.

        A record may read like one, so the layout must agree.
        """
        (column, text), *others = cells.items()
        apart = self.is_apart(number)
        if not (apart or ":" in text or len(cells) <= WIDE_ROW):
            return False
        pieces = self.canvas.pieces(text)
        if not pieces:
            return False
        label = pieces[0]
        labels = sum(
            bool(found and (found[0].sense or found[0].value))
            for found in (self.canvas.pieces(t) for _, t in others)
        )
        if len(others) - labels > labels + (2 if awaits_value(text) else 0 if label.value else 1):
            return False
        if Sense.POST in label.sense:
            return (
                (label.marked or self._is_set_off(number, column))
                and bool(self.records)
                and not self._has_posts()
            )
        if awaits_value(text) or label.value:
            return bool(label.sense) or apart
        if label.sense & _CLOSING or (label.sense & OPENS_BLOCK and is_numbered(text)):
            return True
        is_block = Sense.BLOCK in label.sense and not label.sense & Sense.OPTION
        return is_block and (self._is_set_off(number, column) or (apart and self.has_labels_above))

    def _is_band_of_labels(self, number: int, cells: Cells) -> bool:
        """As "División: Norte" and "Supervisor: Ana" are, when the same table goes on under them."""
        first = self.canvas.pieces(next(iter(cells.values())))[0]
        below = self.canvas.cells(number + 1, self.strip)
        is_full = len(below) * 2 > self._usual_width() and len(below) > 1
        return is_full and not first.sense & _CLOSING and self._following(number) == "record"


def _is_figure(text: str) -> bool:
    """Also a formula whose result was not saved."""
    return text.lstrip()[0].isdigit() or isinstance(text, Faulty)


def _is_count(text: str) -> bool:
    return text.isdecimal() and len(text) < 7


def _awaits(text: str, sense: Sense, marked: bool) -> bool:
    """Whether this is a label whose value must be under it."""
    return Sense.PROSE in sense and marked and (awaits_value(text) or ":" not in text)


def _as_guidance(cells: Cells) -> Role | None:
    texts = list(cells.values())
    if are_units(texts):
        return Role.UNITS
    is_described = len(texts) > 2 and all(map(is_aside, texts))
    return Role.EXAMPLE if is_described or any(map(is_example, (texts[0], texts[-1]))) else None

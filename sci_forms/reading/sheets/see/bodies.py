"""How far down a table goes, and what each of its rows is: a record, a band, a total or a tally."""

from itertools import islice

from sci_forms.base.text import fold
from sci_forms.reading.sheets.see.canvas import Canvas, Cells, Strip
from sci_forms.reading.sheets.see.layout import HEADS, OPENS_BLOCK, Head, Role, Row, Sense, Table
from sci_forms.reading.sheets.see.pieces import Piece
from sci_forms.reading.sheets.see.shapes import is_datum
from sci_forms.reading.sheets.see.sums import Records
from sci_forms.reading.sheets.see.wording import (
    are_units,
    awaits_value,
    is_aside,
    is_example,
    is_footnote,
    is_furniture,
    without_leaders,
)
from sci_forms.reading.sheets.thresholds import (
    FOREIGN_SIGNS,
    LOOK_AHEAD,
    MOST,
    ROOM_BELOW,
    SAMPLE,
    SIGNING_ROOM,
    WIDE_ROW,
)
from sci_forms.vocabulary.spelling import is_numbered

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
        self.records = Records(canvas, table)
        self.head_words = {
            (cell.column, fold(cell.text)) for head in table.heads.values() for cell in head.cells
        }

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
            self.records.add(row.cells)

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
        role = self._role_by_layout(number, cells)
        return Role.HEAD if role is Role.RECORD and self._repeats_head(number, cells) else role

    def _repeats_head(self, number: int, cells: Cells) -> bool:
        """Whether most cells say what a head over them says, however they are drawn or accented."""
        if len(cells) < 2 or (self.table.is_template and not self.canvas.all_stand_out(number, cells)):
            return False
        words = (cell for cell in cells.items() if not any(map(str.isdigit, cell[1])))
        same = sum((column, fold(text)) in self.head_words for column, text in words)
        return same > MOST * len(cells) and not any(map(is_datum, cells.values()))

    def _role_by_layout(self, number: int, cells: Cells) -> Role | None:
        if self.records.is_total(number, cells):
            return Role.TOTAL
        if self.table.is_template and not self.is_apart(number):
            return Role.BAND if len(cells) == 1 and self._spans(number, min(cells)) else Role.RECORD
        if self.records.is_tally(number, cells, self.is_apart(number)):
            return Role.TALLY
        if not self.records.count and (role := _as_guidance(cells)):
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
        if not self.records.count:
            return False
        if any(map(is_furniture, cells.values())):
            return True
        model = next(row.number for row in self.table.rows if row.role is Role.RECORD)
        canvas, first = self.canvas, min(cells)
        signs = (
            self.is_apart(number),
            number > self.table.end + SIGNING_ROOM and self._has_other_shapes(cells),
            len(cells) * 2 <= self.records.usual_width(),
            canvas.sheet.look(number, first).bold and not canvas.sheet.look(model, first).bold,
            any(self._spans(number, column) and not self._spans(model, column) for column in cells),
            canvas.sheet.look(model, first).bordered and not canvas.sheet.look(number, first).bordered,
            self._has_other_shapes(cells),
            max(cells) > self.table.right
            and all(max(each) <= self.table.right for each in self.records.sample),
        )
        return sum(signs) >= FOREIGN_SIGNS

    def _has_other_shapes(self, cells: Cells) -> bool:
        """Whether it has words where each record has a time or a number."""
        for column, text in cells.items():
            above = [each[column] for each in self.records.sample if column in each]
            is_words = len(text.split()) > 1 or Sense.OPTION in self.canvas.sense_of(text)
            if len(above) > 1 and is_words and not is_datum(text) and all(map(is_datum, above)):
                return True
        return False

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
        piece = next(iter(self.canvas.pieces(text)), Piece(text, Sense.NONE, False))
        apart, set_off = self.is_apart(number), self._is_set_off(number, column)
        at_edge = set_off or column <= self.first_head.column + apart
        following = self._following(number)
        is_signer = Sense.SIGNER in piece.sense and (at_edge or following != "record")
        if (following == "head" and (at_edge or apart)) or _awaits(text, piece) or is_signer:
            return None
        is_words = set_off or _is_remark(text, piece)
        if following == "record":
            return Role.BAND if at_edge and (is_words or is_furniture(text)) else Role.LONE
        return (
            None if (is_words and (at_edge or apart)) or self._is_past_end(text, piece, apart) else Role.LONE
        )

    def _is_past_end(self, text: str, piece: Piece, apart: bool) -> bool:
        """Whether a lone cell with no record under it is a label of the form, or stray text."""
        if piece.sense & OPENS_BLOCK and Sense.COLUMN not in piece.sense and (apart or self.has_labels_above):
            return True
        is_unlike = self.records.usual_width() > 2 or is_furniture(text) or not without_leaders(text)
        return apart and is_unlike and not self._has_lone_records()

    def _has_lone_records(self) -> bool:
        return sum(row.role is Role.LONE for row in self.table.rows[:SAMPLE]) > len(self.records.sample)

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
                is_foreign |= self._is_foreign(below, cells) and not self.records.is_tally(
                    below, cells, self.is_apart(below)
                )
                return "other" if is_foreign or self._starts_with_post(cells) else "record"
            ((column, text),) = cells.items()
            if (
                column > self.first_head.column + (not self.records.count)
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
        return is_alike and is_alone and bool(self.records.count)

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
        firsts = (text for cells in self.records.sample for text in islice(cells.values(), 2))
        return any(Sense.POST in self.canvas.sense_of(text) for text in firsts)

    def _starts_with_post(self, cells: Cells) -> bool:
        """Whether a list of positions goes on under a table that is about something else."""
        is_post = Sense.POST in self.canvas.sense_of(next(iter(cells.values())))
        return (
            is_post
            and len(self.leaves) == len(cells) == 2
            and bool(self.records.count)
            and not self._has_posts()
        )

    def _is_labels(self, number: int, cells: Cells) -> bool:
        """Whether the row is labels with their values.

        A record may read like one, so the layout must agree.
        """
        (column, text), *_ = cells.items()
        apart = self.is_apart(number)
        pieces = self.canvas.pieces(text) if apart or ":" in text or len(cells) <= WIDE_ROW else []
        if not pieces or self._has_spare_values(pieces[0], cells):
            return False
        label, set_off = pieces[0], self._is_set_off(number, column)
        if Sense.POST in label.sense:
            return (label.marked or set_off) and bool(self.records.count) and not self._has_posts()
        if awaits_value(text) or label.value:
            return bool(label.sense) or apart
        return _opens_block(text, label, is_drawn_so=set_off or (apart and self.has_labels_above))

    def _has_spare_values(self, first: Piece, cells: Cells) -> bool:
        """Whether the row has more values than its labels could have."""
        text, *others = cells.values()
        found = (pieces[0] for pieces in map(self.canvas.pieces, others) if pieces)
        labels = sum(bool(piece.sense or piece.value) for piece in found)
        own = 2 if awaits_value(text) else int(not first.value)
        return len(others) - labels > labels + own

    def _is_band_of_labels(self, number: int, cells: Cells) -> bool:
        """As "División: Norte" and "Supervisor: Ana" are, when the same table goes on under them."""
        first = self.canvas.pieces(next(iter(cells.values())))[0]
        below = self.canvas.cells(number + 1, self.strip)
        is_full = len(below) * 2 > self.records.usual_width() and len(below) > 1
        return is_full and not first.sense & _CLOSING and self._following(number) == "record"


def _awaits(text: str, piece: Piece) -> bool:
    """Whether this is a label whose value must be under it."""
    return Sense.PROSE in piece.sense and piece.marked and (awaits_value(text) or ":" not in text)


def _is_remark(text: str, piece: Piece) -> bool:
    return (
        is_footnote(text) or (piece.marked and bool(piece.sense & OPENS_BLOCK)) or Sense.TITLE in piece.sense
    )


def _as_guidance(cells: Cells) -> Role | None:
    texts = list(cells.values())
    if are_units(texts):
        return Role.UNITS
    is_described = len(texts) > 2 and all(map(is_aside, texts))
    return Role.EXAMPLE if is_described or any(map(is_example, (texts[0], texts[-1]))) else None


def _opens_block(text: str, label: Piece, is_drawn_so: bool) -> bool:
    if label.sense & _CLOSING or (label.sense & OPENS_BLOCK and is_numbered(text)):
        return True
    return Sense.BLOCK in label.sense and Sense.OPTION not in label.sense and is_drawn_so

"""Whether a cell is a label of its own, or the value of the label to its left or above it."""

from dataclasses import dataclass

from sci_forms.reading.sheets.see.canvas import Canvas
from sci_forms.reading.sheets.see.layout import OPENS_BLOCK, Cell, Label, Sense, Table
from sci_forms.reading.sheets.see.pieces import Piece
from sci_forms.reading.sheets.see.shapes import is_datum, is_mark
from sci_forms.reading.sheets.see.wording import (
    awaits_value,
    is_enumerator,
)
from sci_forms.reading.sheets.thresholds import LONGEST_LABEL
from sci_forms.vocabulary.spelling import is_numbered

_RUNNING = Sense.PROSE | Sense.LIST  # these take line after line
_TAKES_VALUE = Sense.BLOCK | Sense.SIGNER | Sense.PART | Sense.COLUMN | Sense.PROSE | Sense.POST


@dataclass
class Spot:
    """A cell with what is around it."""

    canvas: Canvas
    cell: Cell
    left: Label | None
    above: Label | None
    has_follower: bool  # the next cell could be its value
    tables_under: list[Table]  # those that start in the next row

    @property
    def _stands_out(self) -> bool:
        return self.canvas.stands_out(*self.cell[:2])

    def is_value(self, piece: Piece) -> bool:
        """Whether text that reads like a label, such as "Área de espera", is another label's value."""
        left, above = self.left, self.above
        if awaits_value(self.cell.text):
            return above is not None and self._starts_a_line(piece, above)
        if left and self._is_next_title(left):
            return False
        if left and left.is_empty:
            return self._is_first_value(piece, left)
        if left and not above:
            return self._is_further_value(piece, left)
        return above is not None and self._is_value_under(piece, above)

    def _starts_a_line(self, piece: Piece, above: Label) -> bool:
        """As "Atención:" may start a safety message."""
        if not above.sense & _RUNNING or self._is_peer(above) or self.has_follower:
            return False
        is_field_of_item = Sense.LIST in above.sense and bool(piece.sense)
        return not (is_field_of_item or piece.sense & (OPENS_BLOCK | Sense.POST | Sense.PART))

    def _is_further_value(self, piece: Piece, left: Label) -> bool:
        """As the position is in "Elaboró | Ana | Jefe de Planificación"."""
        is_weak = not piece.sense & OPENS_BLOCK or self._is_plainer(left)
        return is_weak and not (piece.marked or self.has_follower or self._is_peer(left))

    def _is_first_value(self, piece: Piece, left: Label) -> bool:
        if piece.marked:
            is_line = self._is_plainer(left) and bool(left.sense & _RUNNING)
            return not piece.sense & (Sense.PART | Sense.OPTION) and (is_line or not piece.sense)
        if self._is_plainer(left):
            return True
        if not _may_hold(left, piece) or self._is_next_box(left):
            return False
        is_next = self.cell.column == self.canvas.strip_of(*left.cell[:2]).right + 1
        if left.marked:
            return is_next or not self.has_follower
        return is_next and not self._is_peer(left) and not self._has_value_under(left)

    def _is_value_under(self, piece: Piece, above: Label) -> bool:
        is_in_list = self.cell.column == above.cell.column and bool(above.beside)
        are_posts = Sense.POST in above.sense & piece.sense and Sense.SIGNER not in above.sense
        if self._is_peer(above) or is_in_list or are_posts or Sense.TITLE in piece.sense:
            return False
        if above.sense & _RUNNING:
            return self._is_line_of(piece, above)
        if self.has_follower:
            return False
        if not piece.sense and above.stands_out and not above.in_line():
            return bool(above.sense) or not piece.value  # under a letterhead, "Acto: Incendio" is a label
        return self._is_awaited(piece, above)

    def _is_line_of(self, piece: Piece, above: Label) -> bool:
        opens_block = bool(piece.sense & OPENS_BLOCK)
        if piece.marked:
            is_field_of_item = Sense.LIST in above.sense and Sense.COLUMN in piece.sense
            is_under_title = Sense.TITLE in above.sense and Sense.PROSE not in above.sense
            return not (
                is_field_of_item or is_under_title or opens_block or piece.sense & (Sense.POST | Sense.PART)
            )
        is_first_line = above.stands_out and above.is_empty and Sense.SIGNER not in piece.sense
        return (is_first_line or not opens_block) and not self.has_follower

    def _is_awaited(self, piece: Piece, above: Label) -> bool:
        if piece.marked:
            return not piece.sense and above.is_empty and above.marked
        if Sense.SIGNER in above.sense:
            return Sense.POST in piece.sense and (above.stands_out or not self._stands_out)
        is_waiting = (
            above.is_empty and bool(above.sense & _TAKES_VALUE) and (above.marked or above.stands_out)
        )
        return is_waiting and not piece.sense & (Sense.SIGNER | Sense.HEADING | Sense.LIST)

    def is_placed_as_label(self) -> bool:
        """Whether unfamiliar words stand where a label would."""
        text = self.cell.text
        if is_datum(text) or is_mark(text) or is_enumerator(text):
            return False
        if self.left and self._is_next_title(self.left):
            return True
        if len(text.split()) > LONGEST_LABEL:
            return False
        if self.left:
            return self._is_label_beside(self.left)
        # With no room to lie in, it becomes a label anyway.
        return self.above is not None and self._is_label_under(self.above)

    def _is_label_beside(self, left: Label) -> bool:
        if left.is_empty:
            return bool(left.sense or left.marked) and self._is_next_box(left)
        return self._is_peer(left) and not (self.above and self.above.is_empty)

    def _is_label_under(self, above: Label) -> bool:
        if self._is_peer(above):
            _, fill = self.canvas.style(*self.cell[:2])
            return self.has_follower or bool(fill) or not (above.is_empty and above.sense)
        if self.cell.column == above.cell.column:
            if above.beside or (self.has_follower and Sense.LIST not in above.sense):
                return True
            if not above.sense & (_RUNNING | Sense.SIGNER):
                is_plain = not (above.marked or above.stands_out)
                return bool(above.inline) or (is_numbered(self.cell.text) and is_plain)
        return not above.is_empty and self._is_heading(above)

    def _is_heading(self, above: Label) -> bool:
        """A line that ends a running text: in capitals or bold unlike that text, or just over a table."""
        (row, _, text), first = self.cell, above.room()[0]
        if text.rstrip().endswith((".", ",", ";")) or len(self.canvas.free[row]) > 1:
            return False
        if self.tables_under and row > above.bottom + 1:
            return True
        is_bolder = self._stands_out and not self.canvas.stands_out(*first[:2])
        return is_bolder or (text.isupper() and above.words.isupper() and not first.text.isupper())

    def _is_plainer(self, label: Label) -> bool:
        return label.stands_out and not self._stands_out

    def _is_peer(self, label: Label) -> bool:
        """Whether the cell is drawn or numbered as the label is, and so is one too."""
        text = self.cell.text
        if is_numbered(text) and is_numbered(label.words) and awaits_value(text):
            return True
        return label.stands_out and self.canvas.style(*self.cell[:2]) == self.canvas.style(*label.cell[:2])

    def _is_next_box(self, left: Label) -> bool:
        return self._is_peer(left) and self._has_value_under(left)

    def _is_next_title(self, left: Label) -> bool:
        """Whether the cell heads the second of two tables side by side."""
        is_over_table = any(table.left == self.cell.column for table in self.tables_under)
        return is_over_table and left.stands_out and self._stands_out

    def _has_value_under(self, label: Label) -> bool:
        row, column = label.bottom + 1, label.cell.column
        text = self.canvas.free.get(row, {}).get(column, "")
        return bool(text) and not self.canvas.pieces(text) and not self.canvas.stands_out(row, column)


def _may_hold(label: Label, piece: Piece) -> bool:
    """Whether such words can be the value of such a label. "Firma" is never a signer's name."""
    takes_value = bool(label.sense & _TAKES_VALUE) if label.sense else label.marked
    if not takes_value or Sense.SIGNER in piece.sense:
        return False
    if Sense.POST in piece.sense:
        return Sense.POST not in label.sense
    return not (Sense.SIGNER in label.sense and piece.sense & (Sense.PART | Sense.HEADING))

"""Blocks for what a blank splits: a signer into name, position and ink, and a moment into date and time."""

from dataclasses import replace

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import area
from sci_forms.adopting.build.site import Site
from sci_forms.adopting.name.asking import ideas_of
from sci_forms.adopting.name.named import Named
from sci_forms.adopting.name.parts import Part
from sci_forms.adopting.see.prompt import Prompt, Role
from sci_forms.adopting.see.room import Room, is_even
from sci_forms.mapping import spec
from sci_forms.model.schema import parent
from sci_forms.vocabulary.meaning import MOMENT

_JOIN_PEOPLE, _JOIN_DETAILS = "; ", " · "


def _pieces(group: list[Named]) -> list[Part]:
    """Every label of one target on one page. One that asks for no part in particular stands for the whole."""
    own = [Part(named.prompt.caption, named.piece, named.prompt.rooms) for named in group]
    return [*own, *(part for named in group for part in named.parts)]


def _half(asks: frozenset[str]) -> str:
    return f":{min(asks & MOMENT)}" if len(asks & MOMENT) == 1 else ""


def place_moment(block: spec.Block, group: list[Named], site: Site) -> None:
    halves = [piece for piece in _pieces(group) if piece.asks]
    left = MOMENT - {half for piece in halves for half in piece.asks}
    wholes = [Part(n.prompt.caption, _left_to(n, left), n.prompt.rooms) for n in group if not n.piece]
    for caption, asks, rooms in (piece for piece in (*halves, *wholes) if piece.asks):
        room = rooms.line if block.repeat or asks != MOMENT else rooms.text
        site.put_moment(replace(block, value=(block.value[0] + _half(asks),)), caption, room)


def _left_to(named: Named, left: frozenset[str]) -> frozenset[str]:
    """ "Inicio: ____  Hora: ____" leaves the date to the first line. A heading over both takes nothing."""
    if named.is_as_known and not named.parts:
        return MOMENT
    return left if left == MOMENT or named.prompt.rooms.is_marked else frozenset()


def place_post(block: spec.Block, named: Named, site: Site) -> None:
    holder = parent(named.target.path)
    has_name = False
    for caption, asks, rooms in named.parts:
        names = [name for name in ("name", "agency", "contact") if name in asks]
        known = named.target.parts.get(names[0], block) if len(names) == 1 else block
        values = tuple(block.value[0] if name == "name" else f"{holder}.{name}" for name in names)
        part = replace(known, value=values, slot=block.slot, doubt=block.doubt)
        if names and site.put(replace(part, block=block.block), caption, rooms.line):
            has_name |= "name" in names
    if not has_name:
        _place_names(block, named.prompt, site)


def _place_names(block: spec.Block, prompt: Prompt, site: Site) -> None:
    """Where the next rows repeat the position, each holder gets one."""
    rooms, caption = prompt.rooms, prompt.caption
    is_repeated = any(p.role is Role.REPEAT and p.above[0] is caption for p in site.layout.prompts)
    if is_repeated and rooms.rows and is_even(rooms.rows.edges, th.NEAR) and isinstance(block, spec.Text):
        site.put(replace(block, join="\n"), caption, rooms.rows)
    else:
        site.put(block, caption, rooms.line if block.repeat else rooms.text)


def place_signer(block: spec.Signature, group: list[Named], prepared_at: str, site: Site) -> None:
    """`prepared_at` is the form's own time, which a preparer's "Fecha" falls back on."""
    pieces = _pieces(group)
    whole = next((piece for piece in pieces if not piece.asks), None)
    ink = _ink(pieces, whole)
    signer = _Signer(block, group[0], prepared_at)
    rest = _place_details(signer, [piece for piece in pieces if piece is not ink], site)
    if ink is None or ink.rooms.ink is None:
        return
    if whole and whole is not ink:  # "Elaborado por: ____   Firma: ____"
        if "name" in rest and "name" not in ink.asks and _has_own_room(whole, ink.rooms.ink, group, site):
            site.put(signer.text(_asked_for(rest, whole), whole), whole.caption, whole.rooms.line)
            rest = []
        rest = rest if "name" in rest else []
    if area(ink.rooms.ink.box) < th.ROOMY_SIGNATURE:
        rest = _asked_for(rest, ink)
    site.put(replace(block, caption=tuple(rest)), ink.caption, ink.rooms.ink)


def _place_details(signer: "_Signer", pieces: list[Part], site: Site) -> list[str]:
    """Each in the room of its own label. Returns those that are left to print with the signature."""
    rest = list(signer.block.caption)
    for piece in filter(_is_asked, pieces):
        paths = signer.paths_for(piece.asks)
        put = site.put_moment if piece.asks <= MOMENT else site.put
        if paths and put(signer.text(paths, piece), piece.caption, piece.rooms.line):
            rest = [path for path in rest if path not in paths]
    return rest


def _ink(pieces: list[Part], whole: Part | None) -> Part | None:
    """Where to sign: at "Firma", or else at the signer's own label. A marked place wins over free space."""
    with_room = [piece for piece in pieces if piece.rooms.ink]
    places = [piece for piece in with_room if "signature" in piece.asks]
    places += [piece for piece in with_room if piece is whole]
    asked = list(filter(_is_asked, places))
    names = [piece for piece in with_room if "name" in piece.asks and _is_asked(piece)]
    if names and whole and asked[:1] == [whole] and _is_band(whole):
        return names[0]
    return next(iter(asked or names or places), None)


def _is_band(piece: Part) -> bool:
    """A band over "Nombre" and "Cargo" is no place to sign."""
    is_roomy = piece.rooms.ink is not None and piece.rooms.ink.box.height > th.LOW_ROW
    return not (is_roomy or piece.rooms.is_marked)


def _is_asked(piece: Part) -> bool:
    """A "Nombre y firma" below a signature's line and its label is only a legend."""
    caption, room = piece.caption, piece.rooms.ink
    if piece.rooms.is_marked or caption.asks or caption.number:
        return True
    if caption.is_bold and piece.asks == {"signature"}:
        return True
    widest, tallest = th.SIGNERS_CELL
    is_in_own_cell = caption.cell.width < widest and caption.cell.height < tallest
    has_room = room is not None and room.box.height > th.TEXT_LINE
    return is_in_own_cell and has_room and piece.asks != {"name", "signature"}


def _has_own_room(whole: Part, ink: Room, group: list[Named], site: Site) -> bool:
    room = whole.rooms.line
    if room is None or not site.is_open(room):
        return False
    if ink.box.bottom == room.box.bottom and abs(ink.box.x - room.box.x) < th.NEAR:
        return False  # both labels stand by one line
    is_heading = any(named.prompt.role is Role.HEADING for named in group)
    is_heading &= whole.caption.is_shaded or not whole.caption.asks  # "Preparado por:" awaits its name
    return room.is_marked or (not is_heading and room.box.width > th.WIDE_ROOM)


def _asked_for(paths: list[str], piece: Part) -> list[str]:
    """The signer's name, and those further details that the label names."""
    ideas = ideas_of(piece.caption.label)
    return [path for path in paths if path == "name" or path in ideas or (_is_time(path) and ideas & MOMENT)]


def _is_time(path: str) -> bool:
    return path.split("|")[0] == "at"


class _Signer:
    def __init__(self, block: spec.Signature, named: Named, prepared_at: str) -> None:
        self.block, self.target, self.prepared_at = block, named.target, prepared_at
        self.at = next(filter(_is_time, block.caption), "at")

    def paths_for(self, asks: frozenset[str]) -> list[str]:
        return [
            *(name for name in ("name", "position") if name in asks),
            *([self.at] if asks & MOMENT else []),
        ]

    def text(self, paths: list[str], piece: Part) -> spec.Block:
        block = self.block
        known = self.target.parts.get("at" if _is_time(paths[0]) else paths[0]) if len(paths) == 1 else None
        values = known.value if known else tuple(map(self._value, paths))
        has_rows = bool(piece.rooms.line and piece.rooms.line.edges)  # one for each person
        join = _JOIN_DETAILS if len(values) > 1 else "\n" if has_rows else _JOIN_PEOPLE
        text = known or spec.Text(repeat=True, join=join)
        values = (*values[:-1], values[-1] + _half(piece.asks))
        return replace(text, block=block.block, value=values, slot=block.slot, doubt=block.doubt)

    def _value(self, path: str) -> str:
        if self.block.slot:
            return "at" if _is_time(path) else path
        if not _is_time(path):
            return f"{self.target.path}.{path}"
        is_the_author = self.target.role == "prepared" and not (self.target.family or self.target.is_own)
        falls_back = self.prepared_at and is_the_author
        return f"{self.target.path}.at" + (f"|{self.prepared_at}" if falls_back else "")

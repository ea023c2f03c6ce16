"""The keys that a mapping with `each: data` reads."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

from sci_forms.base.text import fold
from sci_forms.mapping import spec
from sci_forms.mapping.form import Form
from sci_forms.reading.flat import Key, Keys
from sci_forms.reading.options import Option
from sci_forms.selection.flat_blocks import cells_of
from sci_forms.selection.paths import paths_in

Part = spec.Block | spec.Column


@lru_cache(maxsize=16)
def flat_keys(form: Form) -> Keys:
    cells = cells_of(form)
    tables = {key: cell.table for key, cell in cells.items()}
    parts = [*form.mapping.blocks, *(cell.block for cell in cells.values())]
    return _keys(parts, tables, form.mapping.unprinted)


def _keys(parts: Iterable[Part], tables: dict[str, str], unprinted: Sequence[str] = ()) -> Keys:
    users: dict[str, list[Part]] = {}
    for part in parts:
        for path in paths_in(*part.value):
            users.setdefault(path, []).append(part)
    own = {path: _key(path, using)._replace(table=tables.get(path, "")) for path, using in users.items()}
    # A label or a field's name stands for a key only where the block prints that key alone.
    alone = [(path, part) for path in own for part in users[path] if len(paths_in(*part.value)) == 1]
    names = [(name, path) for path, part in alone for name in _names(part)]
    keys = dict(own)
    for name, path in names:
        keys.setdefault(name, own[path])
    for name in unprinted:
        keys.setdefault(name, Key(name, "unprinted"))
    # From the surest spellings to the least sure. One that is ambiguous stays so in the later rounds.
    rounds = (
        [*((path, path) for path in own), *names],
        [(part.label, path) for path, part in alone],
        [(name.rpartition(".")[2], path) for name, path in names],
    )
    meanings: dict[str, set[str]] = {}
    for spellings in rounds:
        meanings = _by_words(spellings) | meanings
    for words, (path, *others) in meanings.items():
        if words and not others:
            keys.setdefault(words, own[path])
    return keys


def _names(part: Part) -> Iterator[str]:
    if isinstance(part, spec.Block):
        yield from filter(None, (*part.names, part.field))


def _by_words(spellings: Iterable[tuple[str, str]]) -> dict[str, set[str]]:
    paths: dict[str, set[str]] = {}
    for spelling, path in spellings:
        paths.setdefault(fold(spelling), set()).add(path)
    return paths


def _key(path: str, parts: list[Part]) -> Key:
    """The first block that prints a key settles its kind."""
    part = parts[0]
    key = Key(path, label=part.label or path)
    if isinstance(part, spec.Column):
        return _column_key(key, part)
    key = key._replace(shows=part.shows)
    if isinstance(part, spec.Table):
        return key._replace(kind="rows", columns=_keys(part.columns, {}))
    if isinstance(part, spec.Image | spec.Signature):
        return key._replace(kind="picture" if isinstance(part, spec.Image) else "signer")
    if isinstance(part, spec.Tick) and not part.equals:
        return key._replace(kind="tick", states=part.states)
    choices = [each for each in parts if isinstance(each, spec.Choice)]
    if len(choices) == len(parts):
        return key._replace(kind="button", options=_options(o for choice in choices for o in choice.options))
    return _with_menu(key, part) if isinstance(part, spec.Text) else key


def _column_key(key: Key, column: spec.Column) -> Key:
    if column.kind == "tick":
        states = tuple(state for cell in column.cells for state in cell.states)
        return key if column.equals else key._replace(kind="tick", states=states)
    return _with_menu(key, column.cells[0]) if column.cells else key


def _with_menu(key: Key, text: spec.Text) -> Key:
    if not text.options:
        return key
    return key._replace(kind="menu", options=_options(text.options), takes=text.takes)


def _options(options: Iterable[spec.Option]) -> tuple[Option, ...]:
    return tuple(Option(option.equals, option.label, option.states) for option in options)

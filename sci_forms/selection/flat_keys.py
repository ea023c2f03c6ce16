"""The keys that a mapping with `each: data` reads."""

from collections import Counter
from collections.abc import Iterable
from functools import lru_cache

from sci_forms.base.text import fold
from sci_forms.mapping import spec
from sci_forms.mapping.form import Form
from sci_forms.reading.flat import Key, Keys
from sci_forms.selection.paths import paths_in


@lru_cache(maxsize=16)
def flat_keys(form: Form) -> Keys:
    return _keys(form.mapping.blocks)


def _keys(parts: Iterable[spec.Block | spec.Column]) -> Keys:
    keys: Keys = {}
    spellings: set[tuple[str, str]] = set()
    for part in parts:
        paths = paths_in(*part.value)
        for path in paths:
            keys.setdefault(path, _key(path, part))
            others = (part.label, getattr(part, "field", "")) if len(paths) == 1 else ()
            spellings.update((fold(spelling), path) for spelling in (path, *others) if spelling)
    uses = Counter(spelling for spelling, _ in spellings)
    return keys | {
        word: keys[path] for word, path in sorted(spellings) if uses[word] == 1 and word not in keys
    }


def _key(path: str, part: spec.Block | spec.Column) -> Key:
    if isinstance(part, spec.Table):
        return Key(path, "rows", _keys(part.columns))
    if isinstance(part, spec.Image):
        return Key(path, "picture")
    if isinstance(part, spec.Signature):
        return Key(path, "signer")
    if isinstance(part, spec.Tick) or (isinstance(part, spec.Column) and part.kind == "tick"):
        return Key(path, "text" if part.equals else "tick")
    return Key(path)

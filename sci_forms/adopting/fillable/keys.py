"""The keys by which a data file names fields: as short as they can be, and never another field's name."""

from collections import Counter
from collections.abc import Iterable

from sci_forms.mapping.field_boxes import key_from


class Keys:
    """Hands out keys that a value can name and that no other has."""

    def __init__(self, reserved: Iterable[str] = ()) -> None:
        self._used = {"format"}
        self._reserved = set(reserved)

    def new(self, text: str, own: Iterable[str] = ()) -> str:
        """A reserved name goes only to the one that `own`s it."""
        key = base = key_from(text)
        count = 1
        while key in self._used or (key in self._reserved and key not in own):
            count += 1
            key = f"{base} {count}"
        self._used.add(key)
        return key


def last_name(name: str) -> str:
    """`form[0].Page1[0].f1_02[0]`, as form designers name things, is `f1_02`."""
    return name.rpartition(".")[2].removesuffix("[0]")


def short_names(names: Iterable[str]) -> dict[str, str]:
    """Each name without the long path that a form designer puts before it, unless that tells it apart."""
    lasts = {name: last_name(name) for name in names}
    uses = Counter(lasts.values())
    return {name: last if "[" in name and uses[last] == 1 else name for name, last in lasts.items()}

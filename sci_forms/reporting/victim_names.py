"""The victims' names, and where they stand in other text."""

import re
from collections.abc import Iterable, Iterator
from functools import cache

from sci_forms.base.messages import LANGUAGES, say
from sci_forms.base.text import fold
from sci_forms.model.incident import Incident
from sci_forms.model.record import typed_values
from sci_forms.model.schema import Field, Schema, parent

_WORD = re.compile(r"[^\W_]+")


def is_victims_field(field: Field, schema: Schema) -> bool:
    """Of a victim's own row. A register's other fields only say where it was kept, and by whom."""
    holder = schema[parent(field.path)]
    return field.confidential and (holder.counted or holder.own)


def telling_words(name: str) -> list[str]:
    """Those that tell one person from another. "Sin identificar" and "NN 2" have none."""
    return [word for word in fold(name).split() if word.isalpha() and word not in _vague_words()]


@cache
def _vague_words() -> frozenset[str]:
    return frozenset(word for lang in LANGUAGES for word in fold(say("report.nameless-words", lang)).split())


class VictimNames:
    """Finds the victims' names in other text."""

    def __init__(self, names: Iterable[str] = ()) -> None:
        # One word, such as "Juan" or "NN", is in too many texts to mean a victim.
        telling = [fold(name).split() for name in names if len(telling_words(name)) > 1]
        self._by_length: dict[int, set[tuple[str, ...]]] = {}
        self._with_word: dict[str, list[list[str]]] = {}
        for words in telling:
            self._by_length.setdefault(len(words), set()).add(tuple(sorted(words)))
            for word in words:
                self._with_word.setdefault(word, []).append(words)

    @classmethod
    def of(cls, incident: Incident, schema: Schema) -> "VictimNames":
        values = ((schema[path], value) for path, value, _ in typed_values(incident))
        return cls(
            str(value) for field, value in values if field.name == "name" and is_victims_field(field, schema)
        )

    def __bool__(self) -> bool:
        return bool(self._with_word)

    def occur_in(self, text: str) -> bool:
        """In any order of a name's words, since lists often put the surname first."""
        words = [word for line in text.splitlines() for word in fold(line).split()] if self else []
        return any(self._whole_at(words, at) for at in range(len(words)))

    def spans_in(self, text: str, other_names: Iterable[str] = ()) -> Iterator[tuple[int, int]]:
        """Where a whole name stands, or a part of one that is not also part of one of the `other_names`."""
        found = list(_WORD.finditer(text))
        words = [fold(each[0]) for each in found]
        at = 0
        while at < len(words):
            whole, part = self._whole_at(words, at), self._part_at(words, at)
            if part > whole and not _names_someone(found[at : at + part], other_names):
                part = 0
            if length := max(whole, part):
                yield found[at].start(), found[at + length - 1].end()
            at += length or 1

    def _whole_at(self, words: list[str], at: int) -> int:
        """How many words the name that starts there has; 0 if none does."""
        if words[at] not in self._with_word:
            return 0
        lengths = (n for n, names in self._by_length.items() if tuple(sorted(words[at : at + n])) in names)
        return max((min(length, len(words) - at) for length in lengths), default=0)

    def _part_at(self, words: list[str], at: int) -> int:
        """The same for some of a name's words in their order: "Juan Pérez" for "Juan Carlos Pérez Gil"."""
        longest = 0
        for name in self._with_word.get(words[at], ()):
            rest, length = iter(name), 0
            while at + length < len(words) and words[at + length] in rest:
                length += 1
            longest = max(longest, length)
        return longest


def _names_someone(found: list[re.Match[str]], other_names: Iterable[str]) -> bool:
    """Whether a part of a name is enough to know the victim by, and cannot mean someone or somewhere else."""
    proper = telling_words(" ".join(word[0] for word in found if word[0][0].isupper()))
    return len(proper) > 1 and not any(set(proper) <= set(fold(name).split()) for name in other_names)

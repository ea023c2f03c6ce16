"""A store that forgets, so that a day's work takes no more memory than a minute's. Private."""

from collections.abc import Callable
from typing import TypeVar

K = TypeVar("K")
V = TypeVar("V")


class Recent(dict[K, V]):
    """Keeps the values that were used last."""

    def __init__(self, most: int) -> None:
        super().__init__()
        self._most = most

    def use(self, key: K, make: Callable[[], V]) -> V:
        value = self.pop(key) if key in self else make()
        self[key] = value  # last, so the first is the one that was used longest ago
        if len(self) > self._most:
            del self[next(iter(self))]
        return value

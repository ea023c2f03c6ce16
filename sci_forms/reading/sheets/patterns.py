"""Regular expressions that are compiled when first used, since the template needs few of them."""

import re
from typing import cast


class _Unused:
    def __init__(self, source: str) -> None:
        self._source = source

    def __getattr__(self, name: str) -> object:
        method = getattr(re.compile(self._source), name)
        setattr(self, name, method)
        return method


def pattern(source: str) -> re.Pattern[str]:
    return cast(re.Pattern[str], _Unused(source))

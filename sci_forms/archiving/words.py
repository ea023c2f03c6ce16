"""The archive's words in every language, since a folder may have been written in any."""

from functools import cache

from sci_forms.base.messages import LANGUAGES, say
from sci_forms.base.text import fold


def in_any_language(key: str) -> set[str]:
    return {say(key, language) for language in LANGUAGES}


@cache
def words_for(key: str) -> frozenset[str]:
    """A catalogue's list of words, folded."""
    return frozenset(word for words in in_any_language(key) for word in fold(words).split())

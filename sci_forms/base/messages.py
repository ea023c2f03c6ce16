"""Text for people, in three languages. The key `topic.name` lives in `catalogues/topic.yaml`."""

from functools import cache
from pathlib import Path
from typing import Any

from sci_forms.base.resources import Sections

LANGUAGES = ("es", "pt", "en")
CATALOGUES = Path(__file__).parent / "catalogues"


class Localized:
    """A message argument that is itself worded in the reader's language."""

    __slots__ = ()

    def text(self, lang: str = "en") -> str:
        raise NotImplementedError


class Phrase(Localized):
    """A catalogue message whose language is chosen later."""

    def __init__(self, key: str, /, **arguments: object) -> None:
        self.key, self.arguments = key, arguments

    def text(self, lang: str = "en") -> str:
        return say(self.key, lang, **self.arguments)

    def __repr__(self) -> str:
        return self.text()


@cache
def catalogue(topic: str) -> Sections:
    return Sections(CATALOGUES / f"{topic}.yaml")


def entry(key: str) -> Any:
    topic, _, name = key.partition(".")
    return catalogue(topic)[name]


def render(template: str, lang: str, arguments: dict[str, object]) -> str:
    return template.format_map(
        {
            name: value.text(lang) if isinstance(value, Localized) else value
            for name, value in arguments.items()
        }
    )


def say(key: str, lang: str, /, **arguments: object) -> str:
    """The message `key` in `lang`, which may carry a region (`pt-BR`)."""
    return render(entry(key)[lang[:2]], lang[:2], arguments)

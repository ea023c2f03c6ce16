"""The language of the screens: the one chosen in this browser, or else the command's."""

from flask import request

from sci_forms.app.desk import desk
from sci_forms.base.messages import LANGUAGES, say

COOKIE = "sci-forms-lang"
NAMES = {"es": "Español", "pt": "Português", "en": "English"}  # each as its own speakers look for it


def language() -> str:
    chosen = request.cookies.get(COOKIE, "")
    return chosen if chosen in LANGUAGES else desk().lang


def tr(key: str, /, **arguments: object) -> str:
    return say(key, language(), **arguments)

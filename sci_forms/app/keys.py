"""The key that a form sent, which lives in memory for that one request."""

from typing import Any

from flask import request

from sci_forms.app.safety import MOST_KEY_BYTES, uploads


def key_options() -> dict[str, Any]:
    """As `sign` and `archive` take them. Empty if no key was chosen."""
    keys, certificates = uploads("key", MOST_KEY_BYTES), uploads("cert", MOST_KEY_BYTES)
    if not keys:
        return {}
    return {
        "key": keys[0][1],
        "cert": certificates[0][1] if certificates else None,
        "password": request.form.get("password") or None,
        "timestamp_url": request.form.get("timestamp_url", "").strip() or None,
    }

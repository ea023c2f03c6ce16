"""Asking an RFC 3161 server for the time: the project's only use of the network."""

import re
from typing import Any

from pyhanko.sign.timestamps.aiohttp_client import HTTPTimeStamper

from sci_forms.base.findings import Place, failure

_SECONDS = 20
_PLACE = Place(key="--timestamp-url")  # not the address itself, which may hold a password


class Timestamper(HTTPTimeStamper):
    def __init__(self, url: str) -> None:
        if not re.match(r"https?://[^\s/]", url, re.IGNORECASE):
            raise failure("sign.bad-timestamp-url", _PLACE)
        super().__init__(url, timeout=_SECONDS)

    async def async_timestamp(self, message_digest: bytes, md_algorithm: str) -> Any:
        try:
            token = await super().async_timestamp(message_digest, md_algorithm)
            stamped = token["content"]["encap_content_info"]["content"].parsed["message_imprint"]
            if stamped["hashed_message"].native == message_digest:
                return token
        except Exception as error:  # no connection, a refusal, or a reply that is no timestamp
            raise failure("sign.timestamp-failed", _PLACE) from error
        raise failure("sign.timestamp-failed", _PLACE)

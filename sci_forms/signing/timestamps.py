"""Asking an RFC 3161 server for the time: the project's only use of the network."""

import re
import ssl
from typing import Any

import aiohttp
import certifi
from pyhanko.sign.timestamps import TimeStamper
from pyhanko.sign.timestamps.aiohttp_client import HTTPTimeStamper

from sci_forms.base.findings import Place, failure

_SECONDS = 20
_PLACE = Place(key="--timestamp-url")  # not the address itself, which may hold a password


class Timestamper(TimeStamper):
    def __init__(self, url: str) -> None:
        if not re.match(r"https?://[^\s/]", url, re.IGNORECASE):
            raise failure("sign.bad-timestamp-url", _PLACE)
        super().__init__()  # type: ignore[no-untyped-call]
        self.url = url

    async def async_request_tsa_response(self, req: Any) -> Any:
        """pyHanko's own session would ignore an agency's proxy, and the root with which that inspects TLS."""
        roots = ssl.create_default_context()
        # Windows fetches most public roots only once a browser needs them, and Python on macOS sees none.
        roots.load_verify_locations(certifi.where())
        async with aiohttp.ClientSession(
            trust_env=True, connector=aiohttp.TCPConnector(ssl=roots)
        ) as session:
            client = HTTPTimeStamper(self.url, timeout=_SECONDS, session=session)
            return await client.async_request_tsa_response(req)

    async def async_timestamp(self, message_digest: bytes, md_algorithm: str) -> Any:
        try:
            token = await super().async_timestamp(message_digest, md_algorithm)
            stamped = token["content"]["encap_content_info"]["content"].parsed["message_imprint"]
            if stamped["hashed_message"].native == message_digest:
                return token
        except Exception as error:  # no connection, a refusal, or a reply that is no timestamp
            raise failure("sign.timestamp-failed", _PLACE) from error
        raise failure("sign.timestamp-failed", _PLACE)


def timestamper_for(url: str | None) -> Timestamper | None:
    return None if url is None else Timestamper(url)

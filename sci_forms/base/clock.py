"""The time that is written into files."""

import os
from datetime import UTC, datetime

from sci_forms.base.findings import Place, failure


def now() -> datetime:
    """The present in UTC, or `SOURCE_DATE_EPOCH` where reproducible output is asked for."""
    epoch = os.environ.get("SOURCE_DATE_EPOCH")
    if not epoch:
        return datetime.now(UTC).replace(microsecond=0)
    try:
        return datetime.fromtimestamp(int(epoch), UTC)
    except (ValueError, OverflowError, OSError):
        raise failure("file.bad-epoch", Place(key="SOURCE_DATE_EPOCH"), value=epoch) from None

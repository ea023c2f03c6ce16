"""Runs items a chunk at a time, in this process or in several."""

import os
import sys
from collections.abc import Generator, Iterable
from itertools import chain, islice

from sci_forms.batching.items import Item, Outcome, Settings, Work, attempt_all


def cores() -> int:
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1


def run(
    work: Work, items: Iterable[Item], settings: Settings, jobs: int, chunk: int
) -> Generator[tuple[Item, Outcome], None, None]:
    """Each item with its outcome, in order. With one job, or one item, all happens in this process."""
    waiting = iter(items)
    first = list(islice(waiting, 2))
    waiting = chain(first, waiting)
    chunks = iter(lambda: list(islice(waiting, chunk)), [])
    if jobs > 1 and len(first) > 1:
        from sci_forms.batching.workers import in_workers

        yield from in_workers(work, chunks, settings, jobs)
        return
    # Reading, making and recording are each faster when they are done many times in a row.
    for some in chunks:
        yield from zip(some, attempt_all(work, some, settings), strict=True)

"""Runs items in worker processes, a bounded number at a time, and outlives a worker that dies."""

import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from itertools import chain, islice
from multiprocessing import parent_process

from sci_forms.base.findings import Finding
from sci_forms.batching.items import Item, Outcome, Settings, Work, attempt, attempt_all

_CHUNKS_PER_WORKER = 3
_MOST_ON_WINDOWS = 61


def in_workers(
    work: Work, chunks: Iterator[list[Item]], settings: Settings, jobs: int
) -> Iterator[tuple[Item, Outcome]]:
    jobs = min(jobs, _MOST_ON_WINDOWS) if sys.platform == "win32" else jobs
    suspects: deque[list[Item]] = deque([[]])
    while suspects:
        yield from _one_by_one(work, chain.from_iterable(suspects), settings)
        suspects.clear()
        yield from _until_broken(work, chunks, settings, jobs, suspects)


def _until_broken(
    work: Work, chunks: Iterator[list[Item]], settings: Settings, jobs: int, running: deque[list[Item]]
) -> Iterator[tuple[Item, Outcome]]:
    """If a worker dies, the pool is lost and `running` keeps the chunks that were in it."""
    futures: deque[Future[list[Outcome]]] = deque()
    pool = ProcessPoolExecutor(jobs, initializer=_start_worker)
    try:
        while True:
            for chunk in islice(chunks, jobs * _CHUNKS_PER_WORKER - len(running)):
                running.append(chunk)
                futures.append(pool.submit(attempt_all, work, chunk, settings))
            if not running:
                return
            outcomes = futures.popleft().result()
            yield from zip(running.popleft(), outcomes, strict=True)
    except BrokenProcessPool:
        return
    finally:
        pool.shutdown(cancel_futures=True)


def _one_by_one(work: Work, items: Iterable[Item], settings: Settings) -> Iterator[tuple[Item, Outcome]]:
    """Alone in a worker, an item that kills it is known."""
    pool = None
    try:
        for item in items:
            pool = pool or ProcessPoolExecutor(1, initializer=_start_worker)
            try:
                outcome = pool.submit(attempt, work, item, settings).result()
            except BrokenProcessPool:
                pool.shutdown()
                died = (Finding("batch.worker-died", item.place),)
                pool, outcome = None, Outcome(None, died, died)
            yield item, outcome
    finally:
        if pool:
            pool.shutdown()


def _start_worker() -> None:
    # Ctrl-C reaches every process. The batch handles it, and lets each worker finish its file.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_exit_with_parent, daemon=True).start()


def _exit_with_parent() -> None:
    if parent := parent_process():
        parent.join()
        os._exit(1)

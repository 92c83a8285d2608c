"""One task over many items on all cores. If a process dies, only its own item is lost."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from typing import TypeVar

T = TypeVar("T")
R = TypeVar("R")

_THREAD_LIMITS = ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")


def on_all_cores(task: Callable[[T], R], items: Sequence[T]) -> Iterator[tuple[int, R | BaseException]]:
    """Each item's index, as it finishes, with its result or with whatever stopped it.

    A pool breaks whole when one of its processes dies, so each process has a pool of its own.
    """
    waiting = deque(enumerate(items))
    running: dict[Future[R], tuple[int, _Worker]] = {}
    workers = [_Worker() for _ in range(min(_cores(), len(items)))]

    def feed(worker: _Worker) -> None:
        if waiting:
            index, item = waiting.popleft()
            running[worker.start(task, item)] = index, worker

    try:
        for worker in workers:
            feed(worker)
        while running:
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                index, worker = running.pop(future)
                feed(worker)
                yield index, future.exception() or future.result()
    finally:
        for worker in workers:
            worker.stop()


class _Worker:
    def __init__(self) -> None:
        self._pool = _pool()

    def start(self, task: Callable[[T], R], item: T) -> Future[R]:
        with _one_thread():  # A pool starts its process when it is first given work.
            try:
                return self._pool.submit(task, item)
            except BrokenProcessPool:
                self.stop()
                self._pool = _pool()
                return self._pool.submit(task, item)

    def stop(self) -> None:
        self._pool.shutdown(cancel_futures=True)


def _pool() -> ProcessPoolExecutor:
    # Spawning is the only way on Windows, and is used everywhere so that all systems behave alike.
    return ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), _end_with_the_command)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def _one_thread() -> Iterator[None]:
    """BLAS reads these as it loads, which is before any code of ours runs in a new process."""
    before = {name: os.environ[name] for name in _THREAD_LIMITS if name in os.environ}
    os.environ.update(dict.fromkeys(_THREAD_LIMITS, "1"))
    try:
        yield
    finally:
        for name in _THREAD_LIMITS:
            del os.environ[name]
        os.environ.update(before)


def _end_with_the_command() -> None:
    """A worker ends quietly on Ctrl-C, and does not outlive a command that was killed."""

    def watch() -> None:
        parent = multiprocessing.parent_process()
        assert parent is not None
        parent.join()
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_DFL)
    threading.Thread(target=watch, daemon=True).start()

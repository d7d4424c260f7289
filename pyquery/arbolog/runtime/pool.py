"""Worker processes on this machine.

The standard library's pools share one pipe among their workers, and hang if one is killed in the
middle of a message. Here each has its own, which ends when it does.
"""

import pickle
import signal
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from queue import SimpleQueue
from typing import TYPE_CHECKING, TypeVar, cast

from arbolog.engine import bridge
from arbolog.errors import ArbologError

if TYPE_CHECKING:  # Slow to import, and not needed for what is cached.
    from concurrent.futures import Future, ThreadPoolExecutor

    from arbolog.runtime.worker import Worker

T = TypeVar("T")
#: With a second, a worker's next call is waiting when it has finished one.
_CALLS_EACH = 2


def can_fork() -> bool:
    return sys.platform == "linux" and threading.active_count() == 1 and not bridge.is_running()


class _Line:
    """A worker that several threads talk to. Replies come in the order of the calls."""

    def __init__(self, worker: "Worker") -> None:
        self.worker, self._sending, self._receiving = worker, threading.Lock(), threading.Lock()

    def exchange(self, call: bytes) -> bytes:
        with self._sending:
            self.worker.connection.send_bytes(call)
            self._receiving.acquire()
        try:
            return self.worker.connection.recv_bytes()
        finally:
            self._receiving.release()


class Pool:
    shares_files = True

    def __init__(self, size: int) -> None:
        self.size = size
        self._lines: list[_Line] = []
        self._free: SimpleQueue[_Line] = SimpleQueue()
        self._threads: ThreadPoolExecutor | None = None

    def start(self) -> None:
        if self._threads or self.size == 1:
            return
        from concurrent.futures import ThreadPoolExecutor

        from arbolog.runtime.worker import Worker

        fork = can_fork()
        self._threads, self._free = ThreadPoolExecutor(self.size * _CALLS_EACH), SimpleQueue()
        self._lines += (_Line(Worker(fork=fork)) for _ in range(self.size))
        for line in self._lines * _CALLS_EACH:
            self._free.put(line)

    def submit(self, call: Callable[[], T]) -> Callable[[], T]:
        self.start()
        if not self._threads:
            return call
        from arbolog.runtime.worker import result_of

        future = self._threads.submit(self._exchange, pickle.dumps(call))
        return lambda: cast(T, result_of(_reply(future)))

    def _exchange(self, call: bytes) -> bytes:
        line = self._free.get()
        try:
            return line.exchange(call)
        except (EOFError, OSError):
            self._kill()  # Or else the run would wait for the others before it fails.
            raise
        finally:
            self._free.put(line)

    def _kill(self) -> None:
        for line in self._lines:
            line.worker.send_signal(signal.SIGKILL)

    def close(self) -> None:
        self._kill()
        if self._threads:
            self._threads.shutdown(cancel_futures=True)
        self._threads = None
        while self._lines:
            self._lines.pop().worker.end()


def _reply(future: "Future[bytes]") -> bytes:
    with suppress(EOFError, OSError):
        return future.result()
    advice = "It may have run out of memory. Try again with --jobs 1."
    raise ArbologError("a worker process died", advice)

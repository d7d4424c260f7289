"""Worker processes on this machine.

The standard library's pools share one pipe among their workers, and hang if one is killed in the
middle of a message. Here each has its own, which ends when it does.
"""

import gc
import os
import pickle
import signal
import sys
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from queue import SimpleQueue
from typing import TYPE_CHECKING, Any, TypeVar, cast

from arbolog.corpus.workers import collect_rarely, reply_to, result_of
from arbolog.engine import bridge
from arbolog.errors import ArbologError

if TYPE_CHECKING:
    from multiprocessing.connection import Connection

T = TypeVar("T")
#: With a second pipe, a worker's next call is waiting when it has finished one.
_PIPES_EACH = 2


class Pool:
    def __init__(self, size: int) -> None:
        self.size = size
        self._processes: list[Any] = []
        self._free: SimpleQueue[Connection] = SimpleQueue()
        self._threads: ThreadPoolExecutor | None = None

    def start(self) -> None:
        if self._threads or self.size == 1:
            return
        import multiprocessing

        # Forking saves the imports, but neither threads nor a running Prolog survive it.
        may_fork = (
            sys.platform == "linux" and threading.active_count() == 1 and not bridge.is_running()
        )
        context: Any = multiprocessing.get_context("fork" if may_fork else "spawn")
        self._threads = ThreadPoolExecutor(self.size * _PIPES_EACH)
        ends = []
        # Workers inherit the mask, so a Ctrl-C cannot hit one before it has learnt to ignore it.
        mask = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
        try:
            for _ in range(self.size):
                ours, theirs = zip(*(context.Pipe() for _ in range(_PIPES_EACH)), strict=True)
                process = context.Process(target=_serve, args=theirs, daemon=True)
                process.start()
                self._processes.append(process)
                ends.append(ours)
                for end in theirs:
                    end.close()
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)
        for end in (own[at] for at in range(_PIPES_EACH) for own in ends):
            self._free.put(end)

    def submit(self, call: Callable[[], T]) -> Callable[[], T]:
        self.start()
        if not self._threads:
            return call
        future = self._threads.submit(self._exchange, pickle.dumps(call))

        def result() -> T:
            while all(process.is_alive() for process in self._processes):
                if wait([future], timeout=0.2).done:
                    if future.exception():
                        break
                    return cast(T, result_of(future.result()))
            advice = "It may have run out of memory. Try again with --jobs 1."
            raise ArbologError("a worker process died", advice)

        return result

    def _exchange(self, call: bytes) -> bytes:
        pipe = self._free.get()
        try:
            pipe.send_bytes(call)
            return pipe.recv_bytes()
        finally:
            self._free.put(pipe)

    def close(self) -> None:
        # A worker may be deep in an endless goal, and would never see a polite request.
        for process in self._processes:
            process.kill()
        while self._processes:
            self._processes.pop().join()
        if self._threads:
            self._threads.shutdown(cancel_futures=True)
        self._threads = None
        while not self._free.empty():
            self._free.get().close()


def _serve(*pipes: "Connection") -> None:
    import multiprocessing.connection

    def leave_with_parent() -> None:
        cast(Any, multiprocessing.parent_process()).join()
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The main process decides what Ctrl-C does.
    collect_rarely()
    gc.freeze()
    threading.Thread(target=leave_with_parent, daemon=True).start()
    with suppress(EOFError, ConnectionError):
        while True:
            for pipe in cast("list[Connection]", multiprocessing.connection.wait(pipes)):
                pipe.send_bytes(reply_to(pipe.recv_bytes()))

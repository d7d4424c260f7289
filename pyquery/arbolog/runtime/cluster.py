"""Running calls on a `dask.distributed` cluster. A call carries its text, rules and corrections.

Prolog cannot share a process among Dask's threads, or forget one user's files for the next. So
each thread of a worker hands its calls to a child process, which lasts for one run.
"""

import asyncio
import logging
import os
import pickle
import signal
import threading
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any, NamedTuple, TypeVar, cast

from arbolog import __version__
from arbolog.errors import ArbologError
from arbolog.runtime.worker import Worker, result_of, serve_calls

T = TypeVar("T")

_SECONDS_TO_CONNECT, _SECONDS_WITHOUT_WORKERS, _IDLE_SECONDS = 10, 60, 60
_INSTALL = f"Install arbolog {__version__} and SWI-Prolog wherever a worker runs."


class Cluster:
    shares_files = False

    def __init__(self, address: str) -> None:
        self._address = address
        self._client: Any = None
        self._run = ""
        self.size = 1

    def start(self) -> None:
        if self._client:
            return
        try:
            from distributed import Client
        except ImportError as error:
            advice = "Install it in arbolog's folder: pip install '.[dask]'"
            raise ArbologError("--scheduler needs Dask", advice) from error
        # Dask logs tracebacks for mishaps that it recovers from, and raises the others.
        logging.getLogger("distributed").setLevel(logging.CRITICAL)
        try:
            self._client = Client(self._address, timeout=_SECONDS_TO_CONNECT, set_as_default=False)  # type: ignore[no-untyped-call]
        except (OSError, ValueError) as error:
            cause = f"no Dask scheduler answers at {self._address}"
            raise ArbologError(cause, "Give the address that `dask scheduler` prints.") from error
        self._run = os.urandom(8).hex()
        self._count_threads()

    def _count_threads(self) -> int:
        threads = sum(self._client.nthreads().values())
        self.size = max(threads, 1)
        return int(threads)

    def submit(self, call: Callable[[], T]) -> Callable[[], T]:
        self.start()
        request = _Request(self._run, str(Path.cwd()), __version__, pickle.dumps(call))
        future = self._reporting(lambda: self._client.submit(_on_worker, request, pure=False))

        return lambda: cast(T, result_of(self._reporting(lambda: self._awaited(future))))

    def _awaited(self, future: Any) -> bytes:
        deserted = 0
        while deserted < _SECONDS_WITHOUT_WORKERS:
            try:
                return cast(bytes, future.result(timeout=1))
            except (TimeoutError, asyncio.TimeoutError):
                deserted = 0 if self._count_threads() else deserted + 1
        cause = f"the cluster has had no worker for {deserted} seconds"
        raise ArbologError(cause, f"Start one: dask worker {self._address}")

    def _reporting(self, step: Callable[[], T]) -> T:
        try:
            return step()
        except ArbologError:
            raise
        except (Exception, asyncio.CancelledError) as error:  # Dask has no base class for its own.
            cause = f"the cluster at {self._address} failed: {type(error).__name__}: {error}"
            raise ArbologError(cause, f"Look at its logs. {_INSTALL}") from error

    def close(self) -> None:
        client, self._client = self._client, None
        if client:
            with suppress(Exception):
                client.run(_end_run, self._run, on_error="ignore", callback_timeout=3)
            with suppress(Exception):
                client.close(timeout=3)


class _Request(NamedTuple):
    run: str
    folder: str
    version: str
    call: bytes


_children: dict[tuple[str, int], Worker] = {}
_ended_runs: deque[str] = deque(maxlen=100)


def _on_worker(request: _Request) -> bytes:
    if request.version != __version__:
        raise ArbologError(f"a worker has arbolog {__version__}, not {request.version}", "Upgrade.")
    for key in [key for key in list(_children) if key[0] != request.run]:
        with suppress(KeyError, OSError):
            if _children[key].has_ended():
                del _children[key]
    key = request.run, threading.get_ident()
    # The child may just have left for want of work, so one failure proves nothing.
    for _ in range(2):
        if request.run in _ended_runs:
            break
        child = _children[key] = _children.get(key) or Worker(_serve, request.folder)
        try:
            child.connection.send_bytes(request.call)
            return child.connection.recv_bytes()
        except (EOFError, OSError):
            _children.pop(key, None)
    raise ArbologError("a process on the cluster died", "It may have run out of memory.")


def _end_run(run: str) -> None:
    _ended_runs.append(run)
    for key in [key for key in list(_children) if key[0] == run]:
        if child := _children.pop(key, None):
            child.send_signal(signal.SIGKILL)


def _serve(connection: Connection) -> None:
    serve_calls(connection, _IDLE_SECONDS)

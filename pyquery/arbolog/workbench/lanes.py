"""A process with one job, so that long work in one lane holds up no other."""

import inspect
import os
import signal
import threading
import time
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from multiprocessing.connection import Connection
from typing import Any, Concatenate, Generic, ParamSpec, TypeVar, cast

from arbolog.errors import ArbologError
from arbolog.runtime.pool import can_fork
from arbolog.runtime.worker import Worker
from arbolog.workbench.messages import Settings

Service = TypeVar("Service")
T = TypeVar("T")
P = ParamSpec("P")
Progress = Callable[[float], None]


class StoppedError(ArbologError):
    pass


class Lane(Generic[Service]):
    """It starts at its first call, and again after it has been stopped. Calls take turns."""

    def __init__(
        self,
        service: Callable[[Settings, Progress], Service],
        settings: Settings,
        progress: Progress = lambda share: None,
        niceness: int = 0,
    ) -> None:
        self._opening, self._progress = (service, settings, niceness), progress
        self._turn = threading.RLock()
        self._worker: Worker | None = None
        self._stops = 0
        self._is_closed = False

    def start(self) -> None:
        if not (self._worker or self._is_closed):
            self._worker = Worker(serve, fork=can_fork())
            self._worker.connection.send(self._opening)

    @contextmanager
    def turn(self) -> Iterator[None]:
        """For several calls in a row. Stopping the lane also ends those that wait here."""
        stops = self._stops
        with self._turn:
            if stops != self._stops:
                raise StoppedError("it was stopped")
            yield

    def call(
        self, method: Callable[Concatenate[Service, P], T], *arguments: P.args, **named: P.kwargs
    ) -> T:
        return cast(T, self.run(method, *arguments))

    def run(
        self,
        method: Callable[..., object],
        *arguments: object,
        seconds: float = 0,
        take: Callable[[Any], None] = lambda part: None,
    ) -> object:
        """`take` gets each part that the method yields."""
        stops = self._stops
        with self._turn:
            try:
                kind, value = self._exchange((method, arguments), seconds, take, stops)
            except (EOFError, OSError) as failure:
                self._end()
                if stops != self._stops or self._is_closed:
                    raise StoppedError("it was stopped") from failure
                advice = "It may have run out of memory. Nothing that was saved is lost."
                raise ArbologError("a helper process has ended", advice) from failure
            finally:
                self._progress(1)
        if kind == "error":
            raise value
        return value

    def _exchange(
        self, call: object, seconds: float, take: Callable[[Any], None], stops: int
    ) -> tuple[str, Any]:
        if self._worker and self._worker.has_ended():
            self._end()
        self.start()
        if not self._worker or stops != self._stops:
            raise EOFError
        connection, deadline = self._worker.connection, time.monotonic() + seconds
        connection.send(call)
        while connection.poll(max(deadline - time.monotonic(), 0) if seconds else None):
            kind, value = connection.recv()
            if kind not in ("progress", "part"):
                return kind, value
            (self._progress if kind == "progress" else take)(value)
        self._end()
        advice = "Make it narrower, or start the workbench with a higher --timeout."
        raise ArbologError(f"the search was stopped after {seconds:g} seconds", advice)

    def _end(self) -> None:
        worker, self._worker = self._worker, None
        if worker:
            worker.end()

    def stop(self) -> None:
        """Ends the running call and those that wait."""
        self._stops += 1
        if worker := self._worker:
            worker.send_signal(signal.SIGKILL)
        with self._turn:
            self._end()

    def close(self) -> None:
        self._is_closed = True
        self.stop()


def serve(connection: Connection) -> None:
    make, settings, niceness = connection.recv()
    os.nice(niceness)
    service = make(settings, lambda share: connection.send(("progress", share)))
    while True:
        method, arguments = connection.recv()
        try:
            result = method(service, *arguments)
            for part in result if (is_stream := inspect.isgenerator(result)) else ():
                connection.send(("part", part))
            connection.send(("result", None if is_stream else result))
        except ArbologError as error:
            connection.send(("error", error))
        except ConnectionError:
            raise
        except Exception:
            connection.send(("error", RuntimeError(traceback.format_exc())))

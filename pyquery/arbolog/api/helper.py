"""A helper process, seen from the user's program. The other side is `service.py`."""

import os
import signal
import threading
import warnings
import weakref
from collections import deque
from dataclasses import replace
from pathlib import Path
from typing import Any

from arbolog.api.service import serve
from arbolog.corpus.loader import Options
from arbolog.errors import ArbologError
from arbolog.runtime.worker import Worker

_SECONDS_TO_STOP = 3
_HELPERS: "weakref.WeakSet[Helper]" = weakref.WeakSet()


def _leave_all_to_parent() -> None:
    for helper in list(_HELPERS):
        helper.leave_to_parent()


os.register_at_fork(after_in_child=_leave_all_to_parent)


class Helper:
    """Starts at the first call, and again if it has died. One call runs at a time."""

    def __init__(self, paths: list[str], options: Options, *, quiet: bool = False) -> None:
        self._opening = (paths, options, quiet)
        self._folder = Path.cwd()
        self._lock = threading.RLock()
        self._running: Worker | None = None
        self._is_closed = False
        #: Cursors to close with the next call: the collector may abandon one at any moment.
        self.abandoned: deque[int] = deque()
        self._consulted: list[Path] = []
        _HELPERS.add(self)

    def leave_to_parent(self) -> None:
        """After a fork, the process and its pipe are the parent's; the child starts its own."""
        self._lock = threading.RLock()
        self._stop()

    def add_patch(self, path: Path) -> None:
        """It is read when the process next starts."""
        paths, options, quiet = self._opening
        known = [(self._folder / own).resolve() for own in options.patches]
        if not any(path.resolve().is_relative_to(own) for own in known):
            self._opening = paths, replace(options, patches=[*options.patches, path]), quiet

    def restart(self) -> None:
        with self._lock:
            self._stop()

    def consult(self, path: Path) -> None:
        self.call("consult", path)
        self._consulted.append(path)

    def call(self, method: str, *arguments: object) -> Any:
        with self._lock:
            if self._is_closed:
                raise ArbologError("this treebank has been closed", "Open it again.")
            if not self._running:
                self._start()
            abandoned = [self.abandoned.popleft() for _ in range(len(self.abandoned))]
            return self._exchange(method, arguments, abandoned)

    def _start(self) -> None:
        self._running = Worker(serve, str(self._folder))
        try:
            self._exchange("open", self._opening, [])
            for path in self._consulted:
                self._exchange("consult", (path,), [])
        except BaseException:
            self._stop()
            raise

    def _exchange(self, method: str, arguments: tuple[object, ...], abandoned: list[int]) -> Any:
        assert self._running
        process, connection = self._running, self._running.connection
        interrupted = False
        try:
            connection.send((method, arguments, abandoned))
            try:
                connection.poll(None)
            except KeyboardInterrupt:
                interrupted = True
                process.send_signal(signal.SIGINT)
                if not connection.poll(_SECONDS_TO_STOP):
                    raise
            result, error, notes = connection.recv()
        except (EOFError, ConnectionError) as failure:
            self._stop()
            advice = "It may have run out of memory. The next call starts it again."
            raise ArbologError("the treebank's process has ended", advice) from failure
        except BaseException:
            self._stop()  # Half a message may be left in the pipe.
            raise
        if interrupted:
            raise KeyboardInterrupt
        for note in notes:
            warnings.warn(note, stacklevel=4)
        if error:
            raise error
        return result

    def _stop(self) -> None:
        running, self._running = self._running, None
        if running:
            running.end()

    def close(self) -> None:
        self._is_closed = True
        if running := self._running:
            # Another thread may hold the lock for an endless goal.
            running.send_signal(signal.SIGKILL)
        with self._lock:
            self._stop()

"""Running calls in other processes, with the results in order."""

import gc
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Generic, Protocol, TypeVar

from arbolog.engine import bridge
from arbolog.errors import ArbologError

if TYPE_CHECKING:
    from concurrent.futures import ProcessPoolExecutor

T = TypeVar("T")

#: Less text than this is done sooner than processes are started.
WORTH_PROCESSES = 3_000_000
_MOST_WAITING = 64


@dataclass
class Task(Generic[T]):
    """One shard's work: what remains of it once the cache has been asked."""

    size: int
    #: Runs here, and is given a function that returns the call's result or raises its error.
    finish: Callable[[Callable[[], Any]], T]
    #: Can be pickled. None if everything is known.
    call: Callable[[], object] | None = None


class Workers(Protocol):
    #: How many calls can run at once.
    size: int

    def submit(self, call: Callable[[], T]) -> Callable[[], T]:
        """Returns what waits for the result."""

    def start(self) -> None: ...

    def close(self) -> None:
        """Ends what is running. The workers can be started again."""


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@dataclass
class _Waiting(Generic[T]):
    task: Task[T]
    result: Callable[[], object] | None = None


def run_tasks(
    tasks: Iterable[Task[T]], workers: Workers, worthwhile: int
) -> Generator[tuple[T, int], None, None]:
    """Each task's result and size. Workers are used once that much text has needed a call."""
    waiting: deque[_Waiting[T]] = deque()
    calls = needed = 0

    def finish_first() -> tuple[T, int]:
        nonlocal calls
        first = waiting.popleft()
        calls -= first.task.call is not None
        return first.task.finish(first.result or first.task.call or (lambda: None)), first.task.size

    try:
        for task in tasks:
            waiting.append(_Waiting(task))
            if task.call:
                calls, needed = calls + 1, needed + task.size
            if task.call and needed >= worthwhile and (calls > 1 or not worthwhile):
                for each in waiting:
                    if each.task.call and not each.result:
                        each.result = workers.submit(each.task.call)
            most_calls = 3 * workers.size if needed >= worthwhile else _MOST_WAITING
            while waiting and (
                not waiting[0].task.call
                or calls > most_calls
                or len(waiting) > most_calls + _MOST_WAITING
            ):
                yield finish_first()
        while waiting:
            yield finish_first()
    finally:
        workers.close()


class Pool:
    """Processes on this machine."""

    def __init__(self, size: int) -> None:
        self.size = size
        self._executor: ProcessPoolExecutor | None = None

    def start(self) -> None:
        if self._executor or self.size == 1:
            return
        import multiprocessing
        from concurrent.futures import ProcessPoolExecutor

        # Forking saves the imports, but neither threads nor a running Prolog survive it.
        is_alone = threading.active_count() == 1 and not bridge.is_running()
        method = "fork" if is_alone and sys.platform == "linux" else "spawn"
        self._executor = ProcessPoolExecutor(
            self.size, multiprocessing.get_context(method), _prepare_worker
        )
        # Workers inherit the mask, so a Ctrl-C cannot hit one before it has learnt to ignore it.
        mask = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
        try:
            for _ in range(self.size):
                self._executor.submit(os.getpid)
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)

    def submit(self, call: Callable[[], T]) -> Callable[[], T]:
        self.start()
        if not (executor := self._executor):
            return call
        from concurrent.futures import BrokenExecutor, wait

        def result() -> T:
            # The executor does not notice a worker that dies halfway through a reply.
            while not wait([future], timeout=0.5).done:
                if not all(process.is_alive() for process in _processes(executor)):
                    raise _death()
            if isinstance(future.exception(), BrokenExecutor):
                raise _death()
            return future.result()

        try:
            future = executor.submit(call)
        except BrokenExecutor as error:
            raise _death() from error
        return result

    def close(self) -> None:
        executor: Any = self._executor
        self._executor = None
        if executor:
            # A worker may be deep in an endless goal, and would never see a polite request.
            for process in _processes(executor):
                process.kill()
            # With these ends open, a half-sent call or reply would block its thread for ever.
            executor._call_queue._reader.close()
            executor._result_queue._writer.close()
            executor.shutdown(cancel_futures=True)


def _processes(executor: Any) -> list[Any]:
    return list((executor._processes or {}).values())


def _death() -> ArbologError:
    advice = "It may have run out of memory. Try again with --jobs 1."
    return ArbologError("a worker process died", advice)


def collect_rarely() -> None:
    """Sentences are millions of small objects without cycles; looking for some costs a third."""
    gc.set_threshold(200_000)


def _prepare_worker() -> None:
    import multiprocessing

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The main process decides what Ctrl-C does.
    collect_rarely()
    gc.freeze()
    if parent := multiprocessing.parent_process():

        def leave_with_parent() -> None:
            parent.join()
            os._exit(1)

        threading.Thread(target=leave_with_parent, daemon=True).start()

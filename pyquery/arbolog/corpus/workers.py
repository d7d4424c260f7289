"""Handing tasks to workers, with the results in order."""

import gc
import os
import pickle
from collections import deque
from collections.abc import Callable, Generator, Iterable
from dataclasses import dataclass
from typing import Any, Generic, Protocol, TypeVar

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


def collect_rarely() -> None:
    """Sentences are millions of small objects without cycles; looking for some costs a third."""
    gc.set_threshold(200_000)


def reply_to(pickled_call: bytes) -> bytes:
    """What a worker sends back: the result or the error."""
    try:
        return pickle.dumps((pickle.loads(pickled_call)(), None))
    except Exception as error:
        return pickle.dumps((None, error))


def result_of(reply: bytes) -> Any:
    result, error = pickle.loads(reply)
    if error:
        raise error
    return result

"""Running a job on every shard, in processes, with the results in the corpus's order."""

import gc
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import Future
from dataclasses import dataclass
from typing import TYPE_CHECKING, Generic, Protocol, TypeVar, cast

from arbolog.corpus.cache import Cache
from arbolog.corpus.shards import Shard
from arbolog.errors import ArbologError

if TYPE_CHECKING:
    from concurrent.futures import ProcessPoolExecutor

T = TypeVar("T")
Result = TypeVar("Result", covariant=True)

#: Less text than this is done sooner than processes are started.
WORTH_PROCESSES = 3_000_000


class ShardJob(Protocol[Result]):
    @property
    def cache_key(self) -> str:
        """Everything but the shard that the result depends on; "" if it is not to be cached."""

    def __call__(self, shard: Shard) -> Result: ...


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@dataclass
class _Task(Generic[T]):
    size: int
    key: str
    #: Gives the result: from the cache, from a worker, or by computing it here.
    result: Callable[[], T]


def run_job(
    job: ShardJob[T], shards: Iterable[Shard], workers: int, cache: Cache | None, total_size: int
) -> Generator[tuple[T, int], None, None]:
    """Each shard's result and size. Only a few shards are in memory at a time."""
    pool = Pool(workers if total_size >= WORTH_PROCESSES else 1)
    waiting: deque[_Task[T]] = deque()

    def start(shard: Shard) -> _Task[T]:
        key = cache.key(job.cache_key, shard.digest()) if cache and job.cache_key else ""
        if cache and key and (known := cache.get(key)) is not None:
            return _Task(shard.size, "", lambda: cast(T, known))
        return _Task(shard.size, key, pool.submit(job, shard))

    def finish(task: _Task[T]) -> tuple[T, int]:
        result = task.result()
        if cache and task.key:
            cache.put(task.key, result)
        return result, task.size

    try:
        for shard in shards:
            waiting.append(start(shard))
            if len(waiting) > 2 * pool.size:
                yield finish(waiting.popleft())
        while waiting:
            yield finish(waiting.popleft())
    finally:
        pool.close()
        if cache:
            cache.prune()


class Pool:
    """Starts its processes when the first shard needs them."""

    def __init__(self, size: int) -> None:
        self.size = size
        self._executor: ProcessPoolExecutor | None = None

    def submit(self, job: ShardJob[T], shard: Shard) -> Callable[[], T]:
        if self.size == 1:
            return lambda: job(shard)
        import multiprocessing
        from concurrent.futures import ProcessPoolExecutor

        if self._executor is None:
            # A running Prolog does not survive a fork.
            context = multiprocessing.get_context("spawn")
            self._executor = ProcessPoolExecutor(self.size, context, _prepare_worker)
        executor = self._executor
        future: Future[T] = _guarded(lambda: executor.submit(job, shard))
        return lambda: _guarded(future.result)

    def close(self) -> None:
        if self._executor:
            # A worker may be deep in an endless goal, and would never see a polite request.
            for process in list((self._executor._processes or {}).values()):
                process.kill()
            self._executor.shutdown(cancel_futures=True)


def _guarded(step: Callable[[], T]) -> T:
    from concurrent.futures import BrokenExecutor

    try:
        return step()
    except BrokenExecutor as error:
        advice = "It may have run out of memory. Try again with --jobs 1."
        raise ArbologError("a worker process died", advice) from error


def _prepare_worker() -> None:
    import multiprocessing

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The main process decides what Ctrl-C does.
    # Sentences are millions of small objects without cycles; looking for some costs a third.
    gc.set_threshold(200_000)
    if parent := multiprocessing.parent_process():

        def leave_with_parent() -> None:
            parent.join()
            os._exit(1)

        threading.Thread(target=leave_with_parent, daemon=True).start()

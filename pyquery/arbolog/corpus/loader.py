"""A corpus: files, read with their patches. Every command goes through it."""

from collections.abc import Callable, Container, Generator, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from functools import cached_property, partial
from pathlib import Path
from typing import Any, TypeVar, cast

from arbolog.configuration import Configuration
from arbolog.corpus import jobs
from arbolog.corpus.cache import Cache
from arbolog.corpus.jobs import Encoded, Job
from arbolog.corpus.layout import Layouts
from arbolog.corpus.patching import Patching
from arbolog.corpus.pool import Pool
from arbolog.corpus.schemes import with_schemes
from arbolog.corpus.shards import Item, Shard, Stretch, into_shards, stretches
from arbolog.corpus.sources import find_sources
from arbolog.corpus.workers import WORTH_PROCESSES, Task, Workers, available_cores, run_tasks
from arbolog.engine import facts
from arbolog.engine.facts import Facts
from arbolog.errors import ArbologError
from arbolog.model.sentence import Sentence
from arbolog.patch.files import patch_files, read_patch

T = TypeVar("T")


@dataclass(frozen=True)
class Options:
    patches: Sequence[Path] = ()
    format: str = ""
    encoding: str = ""
    scheme: str = ""
    jobs: int = 0
    cache: bool = True
    skip_invalid: bool = False
    #: A named file in no known format is plain text.
    or_text: bool = False
    #: Undo the patches.
    reverse: bool = False
    #: Hold back what the files' own formats cannot hold.
    for_writing: bool = False
    #: The patch file that new corrections go to. It need not exist yet.
    target_patch: Path | None = None
    configuration: Configuration = field(default_factory=Configuration)
    #: The address of a Dask scheduler, whose workers replace this machine's processes.
    scheduler: str = ""


@dataclass
class Observer:
    """Where a corpus reports what is not a result."""

    skipped: Callable[[ArbologError], None] = field(default=lambda error: None)
    #: Called with the share of a pass that is done, and with 1 at its end.
    progress: Callable[[float], None] = field(default=lambda share: None)


class _Parsing:
    cache_key = "parsing"

    def __call__(self, sentences: list[Sentence]) -> int:
        return len(sentences)


class Corpus:
    def __init__(
        self, paths: Sequence[str], options: Options, observer: Observer | None = None
    ) -> None:
        self.options = options
        self.observer = observer or Observer()
        self.patch_files = patch_files(options.patches)
        self.entries = [entry for file in self.patch_files for entry in read_patch(file)]
        found, self.other_files = find_sources(
            paths, options.format, options.encoding, options.or_text
        )
        # A user's tables can change, and include others, without the corpus changing.
        self.cache = Cache() if options.cache and not options.scheme.endswith(".pl") else None
        self._layouts = Layouts(self.cache)
        found = with_schemes(found, options.scheme, self.cache)
        self.patching = Patching(found, self._layouts, self.cache)
        if self.entries:
            self.patching.apply(
                self.entries, reverse=options.reverse, for_writing=options.for_writing
            )
        self.sources = self.patching.sources
        self.title = ", ".join(Path(path).resolve().name for path in paths[:3]) + " …" * (
            len(paths) > 3
        )
        self.has_folder = any(Path(path).is_dir() for path in paths)

    @cached_property
    def size(self) -> int:
        return sum(source.size for source in self.sources)

    @cached_property
    def workers(self) -> Workers:
        if self.options.scheduler:
            from arbolog.corpus.cluster import Cluster

            return Cluster(self.options.scheduler)
        return Pool(self.options.jobs or available_cores())

    def start_workers(self) -> None:
        """Worth calling before Prolog is started here, after which workers start more slowly."""
        if self.size >= WORTH_PROCESSES:
            self.workers.start()

    def stretches(self) -> Iterator[Stretch]:
        return stretches(self.sources, self.patching.corrected, self._layouts)

    def items(self, ids: Container[str] | None = None) -> Iterator[Item]:
        """With `ids`, at least the sentences that have one of them."""
        for stretch in self.stretches():
            if ids is None or any(map(ids.__contains__, stretch.ids)):
                yield from stretch.items()

    def admits(self, sentence: Sentence) -> bool:
        """Whether a sentence is a tree. One that is not ends the run, unless told otherwise."""
        if sentence.fatal_fault:
            self._refuse([jobs.broken_sentence(sentence)])
        return not sentence.fatal_fault

    def _refuse(self, broken: Sequence[ArbologError]) -> None:
        for error in broken:
            if not self.options.skip_invalid:
                raise error
            self.observer.skipped(error)

    def run(self, task_for: Callable[[Shard], Task[T]]) -> Generator[T, None, None]:
        """The result of each shard's task, in order."""
        tasks, done = map(task_for, into_shards(self.stretches())), 0
        worthwhile = 0 if self.options.scheduler else WORTH_PROCESSES
        try:
            with closing(run_tasks(tasks, self.workers, worthwhile)) as results:
                for result, size in results:
                    done += size
                    self.observer.progress(min(done / self.size, 0.99))
                    yield result
        finally:
            self.observer.progress(1)
            if self.cache:
                self.cache.tidy()

    def map(self, job: Job[T], *, with_broken: bool = False) -> Generator[T, None, None]:
        """The job's result for each shard's sentences, in order."""
        cache = self.cache if job.cache_key else None

        def task_for(shard: Shard) -> Task[T]:
            key = f"{job.cache_key} {with_broken} {shard.digest()} {shard.start_lines}"
            known: Any = cache and cache.get(key)

            def finish(computed: Callable[[], Any]) -> T:
                result, broken = known or computed()
                if cache and not known:
                    cache.put(key, (result, broken))
                self._refuse(broken)
                return cast(T, result)

            if known:
                return Task(shard.size, finish)
            return Task(
                shard.size, finish, partial(jobs.on_sentences, job, shard.with_data(), with_broken)
            )

        return self.run(task_for)

    def validate(self) -> int:
        """Parse everything, for its errors. Returns the number of trees."""
        return sum(self.map(_Parsing()))

    def cached_facts(self, shard: Shard) -> Encoded | None:
        known = self.cache and self.cache.get(f"facts {shard.digest()}")
        return known.moved_to(shard) if isinstance(known, Encoded) else None

    def keep_facts(self, shard: Shard, fresh: Encoded | None) -> None:
        if self.cache and fresh:
            self.cache.put(f"facts {shard.digest()}", fresh)

    def _on_facts(
        self, work: Callable[[Facts], T] | None, with_broken: bool
    ) -> Generator[tuple[T, Facts], None, None]:
        def task_for(shard: Shard) -> Task[tuple[T, Facts]]:
            known = self.cached_facts(shard)

            def finish(computed: Callable[[], Any]) -> tuple[T, Facts]:
                outcome: Any = computed() or (None, None)
                result, fresh = outcome
                self.keep_facts(shard, fresh)
                encoded: Encoded = known or fresh
                self._refuse([] if with_broken else encoded.broken)
                return result, encoded.facts

            if known and not work:
                return Task(shard.size, finish)
            given = known.facts if known else shard.with_data()
            return Task(shard.size, finish, partial(jobs.on_facts, work, given))

        return self.run(task_for)

    def map_loaded(
        self, work: Callable[[], T], narrow: Callable[[Facts], Facts]
    ) -> Generator[T, None, None]:
        """The result of the work with what `narrow` leaves of each shard loaded, in order."""
        with closing(self._on_facts(partial(jobs.on_loaded, work, narrow), False)) as results:
            yield from (result for result, _ in results)

    def facts(self, *, with_broken: bool = False) -> Iterator[Facts]:
        results: Generator[tuple[None, Facts], None, None] = self._on_facts(None, with_broken)
        with closing(results):
            yield from (found for _, found in results)

    def load(self, *, with_broken: bool = False) -> None:
        """Put every tree into this process's Prolog, for goals that may span sentences."""
        facts.load(self.facts(with_broken=with_broken))

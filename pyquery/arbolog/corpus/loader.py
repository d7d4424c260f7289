"""A corpus: files, read with their patches. Every command goes through it."""

from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path
from typing import Generic, Protocol, TypeVar

from arbolog.configuration import Configuration
from arbolog.corpus.cache import Cache
from arbolog.corpus.patching import patch_corpus
from arbolog.corpus.schemes import with_schemes
from arbolog.corpus.shards import Item, Shard, into_shards, items
from arbolog.corpus.sources import find_sources
from arbolog.corpus.workers import available_cores, run_job
from arbolog.engine import facts
from arbolog.engine.facts import Facts
from arbolog.errors import ArbologError
from arbolog.model.sentence import Sentence
from arbolog.patch.files import patch_files, read_patch

T = TypeVar("T")
Result = TypeVar("Result", covariant=True)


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
    #: The patch file that new corrections go to. It need not exist yet.
    target_patch: Path | None = None
    configuration: Configuration = field(default_factory=Configuration)


class Job(Protocol[Result]):
    """Work on one shard's sentences. It may be sent to another process."""

    @property
    def cache_key(self) -> str:
        """Everything but the sentences that the result depends on; "" to cache nothing."""

    def __call__(self, sentences: list[Sentence]) -> Result: ...


@dataclass
class Observer:
    """Where a corpus reports what is not a result."""

    skipped: Callable[[ArbologError], None] = field(default=lambda error: None)
    #: Called with the share of a pass that is done, and with 1 at its end.
    progress: Callable[[float], None] = field(default=lambda share: None)


@dataclass(frozen=True)
class _OnSentences(Generic[T]):
    job: Job[T]
    with_broken: bool

    @property
    def cache_key(self) -> str:
        return self.job.cache_key and f"{self.with_broken} {self.job.cache_key}"

    def __call__(self, shard: Shard) -> tuple[T, list[ArbologError]]:
        sentences = [item.sentence() for item in shard.items]
        broken = [] if self.with_broken else [s for s in sentences if s.fatal_fault]
        if broken:
            sentences = [sentence for sentence in sentences if not sentence.fatal_fault]
        return self.job(sentences), [_broken_sentence(sentence) for sentence in broken]


class _Encoding:
    cache_key = "facts"

    def __call__(self, sentences: list[Sentence]) -> Facts:
        return facts.encode_sentences(s for s in sentences if not s.fatal_fault)


class _Parsing:
    cache_key = "parsing"

    def __call__(self, sentences: list[Sentence]) -> int:
        return len(sentences)


def _broken_sentence(sentence: Sentence) -> ArbologError:
    fault = sentence.fatal_fault
    assert fault
    return ArbologError(
        f"sentence {sentence.id} is broken: {fault.message}",
        "Correct it, or leave broken sentences out with --skip-invalid; `check` lists them all.",
        sentence.file,
        fault.line,
    )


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
        self.patching = patch_corpus(
            with_schemes(found, options.scheme), self.entries, options.reverse
        )
        self.sources = self.patching.sources
        self.title = ", ".join(Path(path).resolve().name for path in paths[:3]) + " …" * (
            len(paths) > 3
        )
        self.has_folder = any(Path(path).is_dir() for path in paths)

    def items(self) -> Iterator[Item]:
        return (item for _, item in items(self.sources, self.patching.corrected))

    def admits(self, sentence: Sentence) -> bool:
        """Whether a sentence is a tree. One that is not ends the run, unless told otherwise."""
        if sentence.fatal_fault:
            self._refuse(_broken_sentence(sentence))
        return not sentence.fatal_fault

    def _refuse(self, broken: ArbologError) -> None:
        if not self.options.skip_invalid:
            raise broken
        self.observer.skipped(broken)

    def map(self, job: Job[T], *, with_broken: bool = False) -> Generator[T, None, None]:
        """The job's result for each shard, in order."""
        total = sum(source.size for source in self.sources)
        results = run_job(
            _OnSentences(job, with_broken),
            into_shards(self.items()),
            self.options.jobs or available_cores(),
            # A user's tables can change, and include others, without the corpus changing.
            Cache() if self.options.cache and not self.options.scheme.endswith(".pl") else None,
            total,
        )
        done = 0
        try:
            with closing(results):
                for (result, broken), size in results:
                    for error in broken:
                        self._refuse(error)
                    done += size
                    self.observer.progress(min(done / total, 0.99))
                    yield result
        finally:
            self.observer.progress(1)

    def validate(self) -> int:
        """Parse everything, for its errors. Returns the number of trees."""
        return sum(self.map(_Parsing()))

    def facts(self, *, with_broken: bool = False) -> Iterator[Facts]:
        return self.map(_Encoding(), with_broken=with_broken)

    def load(self, *, with_broken: bool = False) -> None:
        """Put every tree into this process's Prolog, for goals that may span sentences."""
        facts.load(self.facts(with_broken=with_broken))

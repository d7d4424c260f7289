"""What is done with a shard, as calls that can be sent to another process."""

from collections.abc import Callable, Mapping
from typing import NamedTuple, Protocol, TypeVar, cast

from arbolog.corpus.shards import Shard
from arbolog.engine import facts
from arbolog.engine.facts import Facts
from arbolog.errors import ArbologError
from arbolog.model.sentence import Sentence

T = TypeVar("T")
Result = TypeVar("Result", covariant=True)


class Job(Protocol[Result]):
    """Work on one shard's sentences."""

    @property
    def cache_key(self) -> str:
        """Everything but the sentences that the result depends on; "" to cache nothing."""

    def __call__(self, sentences: list[Sentence]) -> Result: ...


def broken_sentence(sentence: Sentence) -> ArbologError:
    fault = sentence.fatal_fault
    assert fault
    return ArbologError(
        f"sentence {sentence.id} is broken: {fault.message}",
        "Correct it, or leave broken sentences out with --skip-invalid; `check` lists them all.",
        sentence.file,
        fault.line,
    )


def parsed(shard: Shard) -> list[Sentence]:
    return [item.sentence() for item in shard.items()]


def trees_and_broken(sentences: list[Sentence]) -> tuple[list[Sentence], list[ArbologError]]:
    trees = [s for s in sentences if not (s.faults and s.fatal_fault)]
    return trees, [broken_sentence(s) for s in sentences if s.faults and s.fatal_fault]


def on_sentences(job: Job[T], shard: Shard, with_broken: bool) -> tuple[T, list[ArbologError]]:
    sentences, broken = (parsed(shard), []) if with_broken else trees_and_broken(parsed(shard))
    return job(sentences), broken


class Encoded(NamedTuple):
    """All that is needed of a shard once it has been parsed."""

    facts: Facts
    broken: list[ArbologError]
    #: A fault's message may name a line, so it cannot be moved to other lines.
    has_faults: bool
    start_lines: Mapping[str, int]

    @staticmethod
    def of(shard: Shard, sentences: list[Sentence]) -> "Encoded":
        trees, broken = trees_and_broken(sentences)
        has_faults = any(sentence.faults for sentence in sentences)
        return Encoded(facts.encode_sentences(trees), broken, has_faults, shard.start_lines)

    def moved_to(self, shard: Shard) -> "Encoded | None":
        if not (moved := distances(self.start_lines, shard)):
            return self
        if self.has_faults:
            return None
        return self._replace(facts=self.facts.moved(moved), start_lines=shard.start_lines)


def distances(start_lines: Mapping[str, int], shard: Shard) -> dict[str, int]:
    """How many lines further on each of the shard's files has it now; empty if none has."""
    found = {file: line - start_lines[file] for file, line in shard.start_lines.items()}
    return found if any(found.values()) else {}


def on_loaded(work: Callable[[], T], narrow: Callable[[Facts], Facts], shard: Facts) -> T:
    facts.load([narrow(shard)])
    return work()


def on_facts(
    work: Callable[[Facts], T] | None, shard: Shard | Facts
) -> tuple[T | None, Encoded | None]:
    """The work's result, if there is any work, and the facts if they had to be made."""
    fresh = Encoded.of(shard, parsed(shard)) if isinstance(shard, Shard) else None
    return work(fresh.facts if fresh else cast(Facts, shard)) if work else None, fresh

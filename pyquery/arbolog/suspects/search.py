"""Running every signal on a corpus."""

import gc
from collections.abc import Callable, Iterator
from functools import partial

from arbolog.corpus.loader import Corpus
from arbolog.corpus.shards import Shard
from arbolog.model.sentence import Sentence
from arbolog.runtime.pool import Pool
from arbolog.runtime.tasks import WORTH_PROCESSES, available_cores
from arbolog.suspects.disagreements import relation_disagreements
from arbolog.suspects.evidence import Evidence
from arbolog.suspects.findings import Describer, SuspectFinding
from arbolog.suspects.heads import unexpected_heads
from arbolog.suspects.labels import unexpected_labels
from arbolog.suspects.ranking import Suspect, ranked
from arbolog.suspects.rarity import rare_combinations
from arbolog.suspects.sequences import improbable_sequences
from arbolog.suspects.table import Table
from arbolog.suspects.variation import variations


def _sentences(shards: list[Shard], admits: Callable[[Sentence], bool]) -> list[Sentence]:
    # Millions of nodes without cycles: looking for some would take longer than reading them.
    gc.set_threshold(10_000_000)
    parsed = (item.sentence() for shard in shards for item in shard.items())
    return [sentence for sentence in parsed if admits(sentence) and sentence.terminals]


def _by_sisters(sentences: list[Sentence]) -> dict[str, list[Evidence]]:
    """These see only a node's sisters, which the model has weighed already, so they count half."""
    signals = {"automata": improbable_sequences, "relations": relation_disagreements}
    return {
        name: [found._replace(strength=found.strength / 2) for found in signal(sentences)]
        for name, signal in signals.items()
    }


def _by_sisters_of(shards: list[Shard]) -> dict[str, list[Evidence]]:
    """For a second process, which reads faster than sentences could be sent to it."""
    return _by_sisters(_sentences(shards, lambda sentence: not sentence.fatal_fault))


def find_suspects(corpus: Corpus) -> tuple[int, Iterator[SuspectFinding]]:
    """How many there are, and the likeliest error first. What a patch accepts is left out."""
    whole, pool, progress = list(corpus.shards()), Pool(2), corpus.observer.progress
    is_shared = (corpus.options.jobs or available_cores()) > 1 and corpus.size > 3 * WORTH_PROCESSES
    try:
        elsewhere = pool.submit(partial(_by_sisters_of, whole)) if is_shared else None
        sentences = _sentences(whole, corpus.admits)
        progress(0.2)
        table = Table(sentences)
        evidence = {"variation": [*variations(table)], "rarity": [*rare_combinations(table)]}
        progress(0.4)
        evidence["model"] = [*unexpected_labels(table), *unexpected_heads(table)]
        progress(0.9)
        evidence |= elsewhere() if elsewhere else _by_sisters(sentences)
    finally:
        pool.close()
        progress(1)
    describer = Describer(table)

    def is_accepted(suspect: Suspect) -> bool:
        sentence = sentences[table.sentence[suspect.row]]
        accepted = corpus.patching.accepted.get((sentence.file, sentence.line, sentence.id), ())
        return describer.subject(suspect) in accepted

    suspects = [suspect for suspect in ranked(table, evidence) if not is_accepted(suspect)]
    return len(suspects), map(describer.finding, suspects)

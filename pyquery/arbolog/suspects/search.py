"""Running every signal on a corpus."""

import gc
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain

from arbolog.corpus.loader import Corpus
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


def _halved(found: Iterable[Evidence]) -> Iterator[Evidence]:
    """For signals that see only sisters, which the model has weighed already."""
    return (evidence._replace(strength=evidence.strength / 2) for evidence in found)


def find_suspects(corpus: Corpus) -> tuple[int, Iterator[SuspectFinding]]:
    """How many there are, and the likeliest error first. What a patch accepts is left out."""
    # Millions of nodes without cycles: looking for some would take longer than reading them.
    gc.set_threshold(10_000_000)
    progress = corpus.observer.progress
    try:
        parsed = (item.sentence() for item in corpus.items())
        sentences = [replace(s, lint=None) for s in parsed if corpus.admits(s) and s.terminals]
        table = Table(sentences)
        signals = {
            "variation": variations(table),
            "rarity": rare_combinations(table),
            "model": chain(unexpected_labels(table), unexpected_heads(table)),
            "automata": _halved(improbable_sequences(sentences)),
            "relations": _halved(relation_disagreements(sentences)),
        }
        evidence = {}
        for done, (name, found) in enumerate(signals.items(), 1):
            progress(done / (len(signals) + 1))
            evidence[name] = list(found)
    finally:
        progress(1)
    describer = Describer(table)

    def is_accepted(suspect: Suspect) -> bool:
        sentence = sentences[table.sentence[suspect.row]]
        accepted = corpus.patching.accepted.get((sentence.file, sentence.line, sentence.id), ())
        return describer.subject(suspect) in accepted

    suspects = [suspect for suspect in ranked(table, evidence) if not is_accepted(suspect)]
    return len(suspects), map(describer.finding, suspects)

"""`patch import`: tiger2dep's corrections, with guards from the corpus."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from arbolog.corpus.loader import Corpus
from arbolog.corpus.shards import Item
from arbolog.errors import ArbologError
from arbolog.formats.decoding import read_text
from arbolog.model.sentence import plain_sentence_id
from arbolog.patch.applying import apply_corrections
from arbolog.patch.binding import entry_for
from arbolog.patch.corrections import Correction, Entry
from arbolog.patch.tiger2dep import Fact, guarded_corrections, read_facts


def read_fact_files(paths: Sequence[Path]) -> list[Fact]:
    return [fact for path in paths for fact in read_facts(read_text(path), str(path))]


def imported(corpus: Corpus, facts: Sequence[Fact]) -> Iterator[Entry | ArbologError]:
    """An entry for each sentence, or the reasons why its facts are left out."""
    by_number: dict[str, list[Fact]] = {}
    for fact in facts:
        by_number.setdefault(fact.sentence, []).append(fact)
    items: dict[str, list[Item]] = {number: [] for number in by_number}
    for item in corpus.items():
        items.get(plain_sentence_id(item.segment.id or ""), []).append(item)
    for number in sorted(by_number, key=int):
        first = by_number[number][0]
        if len(items[number]) == 1:
            yield from _for_sentence(items[number][0], by_number[number])
        else:
            amount = "several sentences" if items[number] else "no sentence"
            yield ArbologError(f"the corpus has {amount} s{number}", "", first.file, first.line)


def _for_sentence(item: Item, facts: list[Fact]) -> Iterator[Entry | ArbologError]:
    sentence = item.sentence()
    results = list(guarded_corrections(sentence, facts))
    corrections = [result for result in results if isinstance(result, Correction)]
    if errors := [result for result in results if isinstance(result, ArbologError)]:
        yield from errors
        return
    corrected, outcomes = apply_corrections(sentence, corrections)
    if failed := next((outcome for outcome in outcomes if outcome.failed), None):
        place = failed.correction.file, failed.correction.line
        yield ArbologError(f"sentence {sentence.id}: {failed.detail}", "", *place)
    elif corrections:
        yield entry_for(sentence, corrected, corrections, item.source.relative.as_posix())

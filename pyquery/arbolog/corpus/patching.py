"""Finding the sentences that patches are about, and correcting them."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import PurePath

from arbolog.corpus.shards import Address, items
from arbolog.corpus.sources import Source
from arbolog.model.sentence import Sentence, plain_sentence_id
from arbolog.patch.applying import apply_corrections
from arbolog.patch.corrections import Correction, Entry, Outcome, Status
from arbolog.patch.renumbering import before_corrections

Candidates = list[tuple[Address, Sentence]]


@dataclass
class Patching:
    """What patches do to a corpus."""

    corrected: dict[Address, Sentence] = field(default_factory=dict)
    outcomes: list[Outcome] = field(default_factory=list)


def patch_corpus(sources: Sequence[Source], entries: Sequence[Entry]) -> Patching:
    entries = [entry for entry in entries if entry.corrections]
    patching = Patching()
    if not entries:
        return patching
    by_id = _sentences_by_id(sources, {plain_sentence_id(entry.sentence) for entry in entries})
    originals: dict[Address, Sentence] = {}
    planned: dict[Address, list[Correction]] = {}
    for entry in entries:
        namesakes = by_id.get(plain_sentence_id(entry.sentence), [])
        found = [(at, s) for at, s in namesakes if _fits(entry, s, planned.get(at, []))]
        found = _narrowed(found, lambda s: _is_from(entry.source, s.file))  # noqa: B023
        if len(found) == 1 and _is_made(entry, found[0][1]):
            patching.outcomes += (
                Outcome(c, entry.sentence, "already made") for c in entry.corrections
            )
        elif len(found) == 1:
            address, originals[address] = found[0]
            planned.setdefault(address, []).extend(entry.corrections)
        else:
            status, why = _why_not_found(entry, namesakes, found, sources)
            patching.outcomes += (
                Outcome(c, entry.sentence, status, why) for c in entry.corrections
            )
    for address, corrections in planned.items():
        rederive = sources[address[0]].reader.rederive
        sentence, outcomes = apply_corrections(originals[address], corrections, rederive)
        patching.outcomes += outcomes
        if sentence is not originals[address]:
            patching.corrected[address] = sentence
    order = {id(c): at for at, c in enumerate(c for entry in entries for c in entry.corrections)}
    patching.outcomes.sort(key=lambda outcome: order[id(outcome.correction)])
    return patching


def _sentences_by_id(sources: Iterable[Source], wanted: set[str]) -> dict[str, Candidates]:
    found: dict[str, Candidates] = {}
    for address, item in items(sources, {}):
        if (name := plain_sentence_id(item.segment.id or "")) in wanted:
            found.setdefault(name, []).append((address, item.original()))
    return found


def _fits(entry: Entry, sentence: Sentence, earlier: list[Correction]) -> bool:
    """Whether the sentence has the entry's words, now or around a correction of them."""
    if not entry.words:
        return not entry.source or _is_from(entry.source, sentence.file)
    if sentence.plain_text == entry.words:
        return True
    if earlier and apply_corrections(sentence, earlier)[0].plain_text == entry.words:
        return True
    rewordings = [correction for correction in entry.corrections if correction.changes_words]
    return bool(rewordings and before_corrections(sentence, replace(entry, corrections=rewordings)))


def _is_made(entry: Entry, sentence: Sentence) -> bool:
    return entry.words not in ("", sentence.plain_text) and bool(
        before_corrections(sentence, entry)
    )


def _narrowed(found: Candidates, test: Callable[[Sentence], bool]) -> Candidates:
    return [candidate for candidate in found if test(candidate[1])] or found


def _is_from(named: str, file: str) -> bool:
    """Whether `named` is the end of this file's path. Extensions change with the format."""
    wanted, actual = (PurePath(name.removesuffix(".gz")) for name in (named, file))
    if not wanted.name or not actual.name:
        return False
    parts = wanted.with_suffix("").parts
    return actual.with_suffix("").parts[-len(parts) :] == parts


def _why_not_found(
    entry: Entry, namesakes: Candidates, found: Candidates, sources: Sequence[Source]
) -> tuple[Status, str]:
    if found:
        places = " and ".join(f"{sentence.file}:{sentence.line}" for _, sentence in found[:2])
        return "stale", f"it could mean {places}; add `in FILE` or a `words` line"
    if entry.source and not any(_is_from(entry.source, source.name) for source in sources):
        return "elsewhere", f"{entry.source} was not read"
    if namesakes and entry.words:
        _, sentence = _narrowed(namesakes, lambda s: _is_from(entry.source, s.file))[0]
        return "stale", f"the sentence has other words now: {sentence.plain_text[:100]}"
    return "stale", "the corpus has no such sentence"

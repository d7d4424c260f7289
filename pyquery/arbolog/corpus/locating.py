"""Finding the sentence that an entry of a patch is about: by its id, or else by its words."""

import re
from collections.abc import Callable, Iterable, Sequence
from pathlib import PurePath

from arbolog.corpus.layout import Layouts
from arbolog.corpus.shards import Address, Item, items
from arbolog.corpus.sources import Source
from arbolog.model.sentence import Sentence, plain_sentence_id, spellings
from arbolog.patch.binding import reversed_entry
from arbolog.patch.corrections import Entry, State, Status
from arbolog.patch.sentences import is_made, patch_sentence

Candidate = tuple[Address, Sentence]
#: Why an entry has no sentence.
Miss = tuple[Status, str]

_MOST_CLUES = 30


def is_from(named: str, file: str) -> bool:
    """Whether `named` is the end of this file's path. Extensions change with the format."""
    wanted, actual = (PurePath(name.removesuffix(".gz")) for name in (named, file))
    if not wanted.name or not actual.name:
        return False
    parts = wanted.with_suffix("").parts
    return actual.with_suffix("").parts[-len(parts) :] == parts


def locate(
    sources: Sequence[Source], entries: Sequence[Entry], layouts: Layouts
) -> list[Candidate | Miss]:
    states = [(entry.before, reversed_entry(entry).before) for entry in entries]
    by_id = _by_id(
        sources, layouts, {plain_sentence_id(s.sentence) for pair in states for s in pair}
    )
    read = {
        name for name in {e.source for e in entries} if any(is_from(name, s.name) for s in sources)
    }
    # A patch for several files, none of them here, but with all its ids: they have been joined.
    joined = not read and len({e.source for e in entries}) > 1
    joined = joined and all(plain_sentence_id(e.before.sentence) in by_id for e in entries)
    earlier: dict[Address, list[Entry]] = {}
    found: list[list[Candidate]] = []
    for entry, (before, after) in zip(entries, states, strict=True):
        namesakes = by_id.get(plain_sentence_id(before.sentence), [])
        if before.words:
            fitting = [c for c in namesakes if before.words in _wordings(c, earlier)]
            fitting = fitting or _results(
                entry, after, by_id.get(plain_sentence_id(after.sentence), [])
            )
        else:
            fitting = [
                c
                for c in namesakes
                if joined or not entry.source or is_from(entry.source, c[1].file)
            ]
        found.append(_in_file(fitting, entry))
        if len(found[-1]) == 1:
            earlier.setdefault(found[-1][0][0], []).append(entry)
    lost = [at for at, candidates in enumerate(found) if not candidates and states[at][0].words]
    by_words = _by_words(
        items(sources, layouts), {state.words for at in lost for state in states[at]}
    )
    for at in lost:
        entry, (before, after) = entries[at], states[at]
        twins = by_words.get(before.words) or _results(entry, after, by_words.get(after.words, []))
        # In a file that was read, only that file can have the sentence.
        found[at] = _in_file(twins, entry, strictly=entry.source in read)
    return [
        candidates[0] if len(candidates) == 1 else _miss(entry, candidates, by_id, read)
        for entry, candidates in zip(entries, found, strict=True)
    ]


def _wordings(candidate: Candidate, earlier: dict[Address, list[Entry]]) -> Iterable[str]:
    """A later patch may have been written for the result of an earlier one."""
    address, sentence = candidate
    yield sentence.plain_text
    if address in earlier:
        yield patch_sentence(sentence, earlier[address], None).sentence.plain_text


def _results(entry: Entry, after: State, candidates: list[Candidate]) -> list[Candidate]:
    same_words = [c for c in candidates if c[1].plain_text == after.words]
    return [c for c in same_words if after.words != entry.before.words or is_made(entry, c[1])]


def _in_file(found: list[Candidate], entry: Entry, *, strictly: bool = False) -> list[Candidate]:
    own = [candidate for candidate in found if is_from(entry.source, candidate[1].file)]
    return own if own or strictly else found


def _indexed(
    among: Iterable[tuple[Address, Item]],
    may_fit: Callable[[str, str], bool],
    key: Callable[[Sentence], str],
) -> dict[str, list[Candidate]]:
    found: dict[str, list[Candidate]] = {}
    for address, item in among:
        if may_fit(item.segment.id or "", item.segment.text):
            sentence = item.original()
            if name := key(sentence):
                found.setdefault(name, []).append((address, sentence))
    return found


def _by_id(
    sources: Iterable[Source], layouts: Layouts, wanted: set[str]
) -> dict[str, list[Candidate]]:
    return _indexed(
        items(sources, layouts, spellings(wanted)),
        lambda name, _: plain_sentence_id(name) in wanted,
        lambda s: plain_sentence_id(s.id),
    )


def _by_words(
    among: Iterable[tuple[Address, Item]], wanted: set[str]
) -> dict[str, list[Candidate]]:
    """For a few sentences, only segments that have one's longest plain word are parsed."""
    if not wanted:
        return {}
    clues = [
        max(re.findall(r"(?<!\S)[A-Za-z0-9]+(?!\S)", words), key=len, default="")
        for words in wanted
    ]
    clues = clues if len(clues) <= _MOST_CLUES else [""]
    return _indexed(
        among,
        lambda _, text: any(clue in text for clue in clues),
        lambda sentence: sentence.plain_text if sentence.plain_text in wanted else "",
    )


def _miss(
    entry: Entry, found: list[Candidate], by_id: dict[str, list[Candidate]], read: set[str]
) -> Miss:
    is_elsewhere = bool(entry.source) and entry.source not in read
    if found and not (is_elsewhere and read):
        places = " and ".join(f"{sentence.file}:{sentence.line}" for _, sentence in found[:2])
        return "stale", f"it is ambiguous between {places}; give the sentence's present id and file"
    if is_elsewhere:
        return "elsewhere", f"{entry.source} was not read"
    if namesakes := _in_file(by_id.get(plain_sentence_id(entry.before.sentence), []), entry):
        return "stale", f"the sentence has other words now: {namesakes[0][1].plain_text[:100]}"
    return "stale", "the corpus has no such sentence"

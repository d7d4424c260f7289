"""What patches do to a corpus."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from arbolog.corpus.layout import Layouts
from arbolog.corpus.locating import locate
from arbolog.corpus.shards import Address
from arbolog.corpus.sources import Source
from arbolog.corpus.splicing import splice
from arbolog.model.sentence import Sentence
from arbolog.patch.binding import merged, reversed_entry
from arbolog.patch.corrections import ACCEPT, TEXT, Entry, Outcome
from arbolog.patch.sentences import patch_sentence

#: A sentence as findings name it: its file, line and id.
Whereabouts = tuple[str, int, str]


@dataclass
class Patching:
    #: With whole sentences replaced, inserted and removed.
    sources: list[Source]
    corrected: dict[Address, Sentence] = field(default_factory=dict)
    outcomes: list[Outcome] = field(default_factory=list)
    #: Rules and node ids of the findings that are right as they stand.
    accepted: dict[Whereabouts, set[tuple[str, str]]] = field(default_factory=dict)
    #: The sentence that each entry's key stands for.
    homes: dict[tuple[str, str, str], Whereabouts] = field(default_factory=dict)


def patch_corpus(
    sources: Sequence[Source], entries: Sequence[Entry], reverse: bool, layouts: Layouts
) -> Patching:
    whole = [entry for entry in merged(entries) if entry.corrections[0].operation == TEXT]
    partial = [entry for entry in merged(entries) if entry.corrections[0].operation != TEXT]
    if reverse:
        whole = [reversed_entry(entry) for entry in whole]
        partial = [reversed_entry(entry) for entry in reversed(partial) if entry.changes]
    patching = Patching(list(sources))
    if whole:
        patching.sources, patching.outcomes = splice(sources, whole)
    if partial:
        _correct_sentences(patching, partial, layouts)
    files = {name: at for at, name in enumerate(dict.fromkeys(entry.file for entry in entries))}
    patching.outcomes.sort(key=lambda o: (files.get(o.correction.file, 0), o.correction.line))
    return patching


def _correct_sentences(patching: Patching, entries: Sequence[Entry], layouts: Layouts) -> None:
    planned: dict[Address, tuple[Sentence, list[Entry]]] = {}
    for entry, (first, second) in zip(
        entries, locate(patching.sources, entries, layouts), strict=True
    ):
        if isinstance(second, Sentence) and isinstance(first, tuple):
            planned.setdefault(first, (second, []))[1].append(entry)
            patching.homes[entry.key] = (second.file, second.line, second.id)
        elif isinstance(first, str):
            for correction in entry.corrections:
                has_lapsed = correction.operation == ACCEPT and first == "stale"
                status = "expired" if has_lapsed else first
                patching.outcomes.append(
                    Outcome(correction, entry.before.sentence, status, str(second))
                )
    for address, (original, own) in planned.items():
        patched = patch_sentence(original, own, patching.sources[address[0]].reader.rederive)
        patching.outcomes += patched.outcomes
        if patched.sentence is not original:
            patching.corrected[address] = patched.sentence
        if patched.accepted:
            patching.accepted[original.file, original.line, original.id] = patched.accepted

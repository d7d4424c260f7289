"""Corrections that replace, insert or remove the text of whole sentences."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from arbolog.corpus.locating import is_from
from arbolog.corpus.sources import Source
from arbolog.errors import ArbologError, located
from arbolog.formats.base import Segment, line_end
from arbolog.formats.parsing import parse_sentence
from arbolog.patch.corrections import Correction, Entry, Outcome, Status


def bare_text(segment: Segment) -> str:
    """A sentence's text as a patch has it: with Unix line ends, and exactly one at the end."""
    return segment.text.replace("\r\n", "\n").rstrip("\n") + "\n"


@dataclass
class _File:
    """Sentences are numbered from 1; 0 is the place before the first."""

    source: Source
    segments: dict[int, Segment] = field(default_factory=dict)
    by_id: dict[str, list[int]] = field(default_factory=dict)
    ids: Counter[str | None] = field(default_factory=Counter)
    by_text: dict[str, list[int]] = field(default_factory=dict)
    replaced: dict[int, Segment | None] = field(default_factory=dict)
    inserted: dict[int, list[Segment]] = field(default_factory=dict)

    def read(self, entries: Sequence[Entry]) -> None:
        """Keeps only the sentences that the entries can be about."""
        changes = [entry.corrections[0] for entry in entries]
        texts = {text for change in changes for text in (change.old, change.new)}
        ids = {name for change in changes for name in change.place}
        sentences = (segment for segment in self.source.segments() if segment.id is not None)
        for number, segment in enumerate(sentences, 1):
            self.ids[segment.id] += 1
            if (text := bare_text(segment)) in texts or segment.id in ids or number == 1:
                self.segments[number] = segment
                self.by_id.setdefault(segment.id or "", []).append(number)
                self.by_text.setdefault(text, []).append(number)

    def with_text(self, text: str, name: str, *, by_id_only: bool = False) -> list[int]:
        found = [n for n in self.by_text.get(text, ()) if n not in self.replaced]
        named = [number for number in found if self.segments[number].id == name]
        return named if named or by_id_only else found

    def with_free_id(self, segment: Segment, otherwise: str) -> Segment:
        """Until the file is written, its id may still be another sentence's; then it gets a `+`."""
        name = segment.id or otherwise
        return segment._replace(id=name + "+" * bool(self.ids[name]))

    def segment_for(self, text: str, model: Segment | None) -> Segment:
        """The text as one sentence of this file, with the line ends and ending of another."""
        reader = self.source.reader
        ending = model.text[len(model.text.rstrip("\r\n")) :] if model else reader.separator
        end = line_end(model.text) if model else "\n"
        text = text.removesuffix("\n").replace("\n", end) + ending
        found = [segment for segment in reader.split([text]) if segment.id is not None]
        if len(found) != 1:
            raise ArbologError("it is not one sentence in the corpus's format")
        segment = Segment(text, model.line if model else 1, found[0].id, found[0].context)
        # What a lint knows of the model's place in the file is not true of this one.
        segment = segment._replace(context=model.context) if model and not reader.lint else segment
        parse_sentence(reader, segment)
        return segment


def splice(
    sources: Sequence[Source], entries: Sequence[Entry]
) -> tuple[list[Source], list[Outcome]]:
    """The sources as these entries leave them. Removals come first, so that a sentence can move."""
    files = [_File(source) for source in sources]
    homes = {
        name: [f for f in files if is_from(name, f.source.name)]
        for name in {e.source for e in entries}
    }
    for name, found in homes.items():
        if not found and len(files) == 1 and (not name or len(homes) == 1):
            found += files
    for file in files:
        if own := [entry for entry in entries if any(file is f for f in homes[entry.source])]:
            file.read(own)
    outcomes = []
    for entry in sorted(entries, key=lambda entry: not entry.corrections[0].old):
        change, found = entry.corrections[0], homes[entry.source]
        status: Status
        try:
            if len(found) == 1:
                with located(entry.file, change.line):
                    status, detail = (_replace if change.old else _insert)(found[0], entry, change)
            else:
                status, detail = "stale" if found else "elsewhere", f"no one file is {entry.source}"
        except ArbologError as error:
            status, detail = "stale", f"the new text cannot be used: {error.cause}"
        outcomes.append(Outcome(change, entry.before.sentence, status, detail))
    return [replace(f.source, replaced=f.replaced, inserted=f.inserted) for f in files], outcomes


def _replace(file: _File, entry: Entry, change: Correction) -> tuple[Status, str]:
    # Without its id, a sentence that was removed could not be told from a twin that was kept.
    found = file.with_text(str(change.old), entry.before.sentence, by_id_only=not change.new)
    if len(found) == 1:
        old = file.segments[found[0]]
        new = file.segment_for(str(change.new), old) if change.new else None
        file.ids[old.id] -= 1
        file.replaced[found[0]] = new and file.with_free_id(new, old.id or "")
        return "applicable", ""
    if found:
        return "stale", "it is ambiguous: several sentences have this text"
    if not change.new or change.new in file.by_text:
        return "already made", ""
    return "stale", "no sentence has the text that it expects"


def _insert(file: _File, entry: Entry, change: Correction) -> tuple[Status, str]:
    name, anchor = entry.before.sentence, change.place[0]
    if file.with_text(str(change.new), name, by_id_only=True):
        return "already made", ""
    numbers = file.by_id.get(anchor, []) if anchor else [0]
    if len(numbers) != 1:
        return "stale", f"no one sentence is {anchor}, which it is to follow"
    new = file.segment_for(str(change.new), file.segments.get(max(numbers[0], 1)))
    file.inserted.setdefault(numbers[0], []).append(file.with_free_id(new, name))
    return "applicable", ""

"""`patch diff`: a patch from two versions of a corpus."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from difflib import SequenceMatcher
from pathlib import Path

from arbolog.corpus.loader import Corpus
from arbolog.corpus.rewriting import rewritten
from arbolog.corpus.shards import Item, items
from arbolog.corpus.sources import Source
from arbolog.corpus.splicing import bare_text
from arbolog.errors import ArbologError
from arbolog.formats.base import Segment
from arbolog.formats.losses import losses
from arbolog.formats.parsing import parse_sentence
from arbolog.formats.registry import format_named
from arbolog.model.sentence import Sentence, plain_sentence_id
from arbolog.patch.binding import entry_for, reversed_entry
from arbolog.patch.corrections import TEXT, Correction, Entry, State
from arbolog.patch.differences import corrections_between, in_old_ids
from arbolog.patch.files import format_patch, parse_patch
from arbolog.patch.places import MisfitError
from arbolog.patch.sentences import is_made, patch_sentence

_SIMILAR_ENOUGH = 0.5


@dataclass(frozen=True)
class _Version:
    item: Item
    sentence: Sentence


@dataclass
class Comparison:
    reason: str
    #: Carry over differences of layout too, by replacing the text of such sentences.
    exact: bool = False
    entries: list[Entry] = field(default_factory=list)
    #: How many sentences were corrected, replaced, inserted, removed, or differ only in layout.
    counts: Counter[str] = field(default_factory=Counter)
    #: Files of one version alone, which a patch cannot add or remove.
    unpaired: list[str] = field(default_factory=list)
    #: Files whose headers or other text between sentences differ, which a patch does not cover.
    other_frames: list[str] = field(default_factory=list)

    def compare(self, old: Corpus, new: Corpus) -> None:
        if len(old.sources) == len(new.sources) == 1:
            pairs = [(old.sources[0], new.sources[0])]
        else:
            ours, theirs = ({_stem(s): s for s in corpus.sources} for corpus in (old, new))
            if len(ours) < len(old.sources) or len(theirs) < len(new.sources):
                ours, theirs = ({s.relative: s for s in corpus.sources} for corpus in (old, new))
            pairs = [(source, theirs[key]) for key, source in ours.items() if key in theirs]
            self.unpaired = [
                s.name for key, s in (ours | theirs).items() if (key in ours) != (key in theirs)
            ]
        for before, after in pairs:
            self._compare_files(before, after)
            if before.format == after.format and _frame(before) != _frame(after):
                self.other_frames.append(after.name)

    def _compare_files(self, old: Source, new: Source) -> None:
        name = old.relative.as_posix() * old.is_file
        anchor = ("", "")
        for before, after in _aligned(_versions(old), _versions(new)):
            if before and after:
                anchor = (before.sentence.id, after.sentence.id)
                entry = self._changed(before, after, name)
            else:
                entry = self._whole(before, after, old, name, anchor)
            self.entries += filter(None, [entry])

    def _changed(self, old: _Version, new: _Version, name: str) -> Entry | None:
        source = old.item.source
        same_format = source.format == new.item.source.format
        if same_format and bare_text(old.item.segment) == bare_text(new.item.segment):
            return None
        exact = same_format and (self.exact or source.format.startswith("conll"))
        try:
            entry = self._field_by_field(old, new, name)
            result = _checked_result(old.item, entry, new.sentence if same_format else None)
        except (ArbologError, MisfitError):
            return self._whole(old, new, source, name, ())
        if same_format and bare_text(result) != bare_text(new.item.segment):
            # No correction of a field changes a sentence's id.
            if exact or _own_id(source, result) != _own_id(source, new.item.segment):
                return self._whole(old, new, source, name, ())
            self.counts["layout"] += not entry.corrections
        self.counts["corrected"] += bool(entry.corrections)
        return entry if entry.corrections else None

    def _field_by_field(self, old: _Version, new: _Version, name: str) -> Entry:
        before, after = old.sentence, new.sentence
        if after.fatal_fault or len({node.id for node in before.nodes}) < len(before.nodes):
            raise MisfitError
        target = in_old_ids(before, after)
        format = old.item.source.format
        if format != new.item.source.format:  # Each format has its own kind of remarks.
            target.comments, target.attributes = before.comments, before.attributes
        steps = corrections_between(before, target, columns=format == "conllu")
        if old.item.source.reader.rederive and not before.dependency:  # These follow the indices.
            steps = [step for step in steps if step.operation != "secondary" or step.old]
        entry = entry_for(
            before,
            replace(target, id=before.id),
            [replace(s, reason=self.reason) for s in steps],
            name,
        )
        if steps and plain_sentence_id(after.id) != plain_sentence_id(before.id):
            entry.after = replace(entry.after or entry.before, sentence=after.id)
        return entry

    def _whole(
        self,
        old: _Version | None,
        new: _Version | None,
        source: Source,
        name: str,
        anchor: tuple[str, ...],
    ) -> Entry:
        self.counts["replaced" if old and new else "inserted" if new else "removed"] += 1
        texts = (bare_text(old.item.segment) if old else "", _text_in(source, new) if new else "")
        states = [State(v.sentence.id, v.sentence.plain_text) for v in (old, new) if v]
        after = states[-1] if states[-1] != states[0] else None
        return Entry(states[0], name, [Correction(TEXT, anchor, *texts, self.reason)], after)


def _stem(source: Source) -> Path:
    return Path(str(source.relative).removesuffix(".gz")).with_suffix("")


def _own_id(source: Source, segment: Segment) -> str:
    return "".join(part.id or "" for part in source.reader.split([segment.text]))


def _frame(source: Source) -> list[str]:
    return [word for part in source.segments() if part.id is None for word in part.text.split()]


def _versions(source: Source) -> list[_Version]:
    return [_Version(item, item.original()) for _, item in items([source])]


def _text_in(source: Source, version: _Version) -> str:
    writer = format_named(source.format).writer
    if source.format == version.item.source.format or not writer:
        return bare_text(version.item.segment)
    if fault := version.sentence.fatal_fault:
        cause = f"a broken sentence cannot be put into another format: {fault.message}"
        raise ArbologError(cause, "Correct it first.", version.sentence.file, fault.line)
    return bare_text(Segment(writer.write(version.sentence), 1))


def _checked_result(item: Item, entry: Entry, wanted: Sentence | None) -> Segment:
    """The text that an entry gives, provided that it is right and can be recognised and undone."""
    if not entry.corrections:
        result = item.segment
    else:
        [entry] = parse_patch(format_patch([entry]))
        result = _applied(item, entry)
        changed = item._replace(segment=result)
        if not is_made(entry, changed.original()) or is_made(entry, item.original()):
            raise MisfitError
        if not item.original().fatal_fault:
            restored = item._replace(segment=_applied(changed, reversed_entry(entry)))
            _require_same(restored.original(), item.original())
    if wanted:
        _require_same(parse_sentence(item.source.reader, result), wanted)
    return result


def _applied(item: Item, entry: Entry) -> Segment:
    patched = patch_sentence(item.original(), [entry], item.source.reader.rederive)
    if any(outcome.status != "applicable" for outcome in patched.outcomes):
        raise MisfitError
    return rewritten(item, patched.sentence)


def _require_same(one: Sentence, other: Sentence) -> None:
    if one.fatal_fault or other.fatal_fault or losses(one, other) or losses(other, one):
        raise MisfitError


Pairs = Iterator[tuple[_Version | None, _Version | None]]


def _aligned(old: Sequence[_Version], new: Sequence[_Version]) -> Pairs:
    """Sentences correspond by id and text, or else by their words, or else by likeness.

    Without the first step, a patch could not tell an inserted sentence from its twin.
    """

    def by_words(before: Sequence[_Version], after: Sequence[_Version]) -> Pairs:
        return _matched(before, after, lambda version: version.sentence.text, _by_likeness)

    return _matched(old, new, lambda v: f"{v.sentence.id} {bare_text(v.item.segment)}", by_words)


def _matched(
    old: Sequence[_Version],
    new: Sequence[_Version],
    key: Callable[[_Version], str],
    otherwise: Callable[[Sequence[_Version], Sequence[_Version]], Pairs],
) -> Pairs:
    matcher = SequenceMatcher(None, [*map(key, old)], [*map(key, new)], autojunk=False)
    for kind, i, j, k, m in matcher.get_opcodes():
        yield from (
            zip(old[i:j], new[k:m], strict=True)
            if kind == "equal"
            else otherwise(old[i:j], new[k:m])
        )


def _by_likeness(old: Sequence[_Version], new: Sequence[_Version]) -> Pairs:
    start = 0
    for before in old:
        nearby = range(start, min(len(new), start + 20))
        partner = next((at for at in nearby if _alike(before.sentence, new[at].sentence)), None)
        if partner is None:
            yield before, None
        else:
            yield from ((None, after) for after in new[start:partner])
            yield before, new[partner]
            start = partner + 1
    yield from ((None, after) for after in new[start:])


def _alike(old: Sentence, new: Sentence) -> bool:
    if old.id == new.id and not old.id.isdigit():
        return True
    one, other = ("".join(sentence.text.split()) for sentence in (old, new))
    matcher = SequenceMatcher(None, one, other)
    return matcher.quick_ratio() > _SIMILAR_ENOUGH and matcher.ratio() > _SIMILAR_ENOUGH

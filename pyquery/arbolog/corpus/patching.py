"""Applying patches to a corpus, and how new entries name its sentences."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property

from arbolog.corpus.documents import StoredDocument
from arbolog.corpus.layout import Layouts
from arbolog.corpus.patch_result import PatchResult, Whereabouts
from arbolog.corpus.shards import Address
from arbolog.formats.base import Segment
from arbolog.patch.context import Context, code_of
from arbolog.patch.corrections import Entry
from arbolog.patch.documents import own_id
from arbolog.patch.history import Patched
from arbolog.patch.joining import joined
from arbolog.patch.patched_file import PatchedFile
from arbolog.patch.patching import Passes
from arbolog.patch.routing import FileNames, is_passage_there, route
from arbolog.patch.views import Position, View
from arbolog.runtime.cache import Cache


class Patcher:
    def __init__(self, result: PatchResult, layouts: Layouts, cache: Cache | None) -> None:
        self._result = result
        self._stored = (list(result.sources), layouts, cache)
        self._orders: dict[int, list[Position]] = {}
        self._views: dict[int, View] = {}

    @cached_property
    def _documents(self) -> list[StoredDocument]:
        sources, layouts, cache = self._stored
        return [StoredDocument(source, layouts, cache) for source in sources]

    @cached_property
    def _names(self) -> FileNames:
        return FileNames(self._documents)

    def apply(self, written: Sequence[Entry], *, reverse: bool, for_writing: bool) -> None:
        entries = joined(written)
        routes = route(entries, self._documents, self._names)
        passes = Passes(entries, self._documents, routes)
        passes.run()
        self._result.outcomes = passes.outcomes
        by_correction = {id(entry.corrections[0]): entry for entry in written if entry.corrections}
        for number, file in passes.files.items():
            results = {
                at: history.reversal() if reverse else history.result(for_writing=for_writing)
                for at, history in sorted(file.histories.items())
                if history.has_entries
            }
            for at, whereabouts in self._put_in(number, file, results).items():
                corrections = (c for entry in file.histories[at].entries for c in entry.corrections)
                own = (by_correction.get(id(correction)) for correction in corrections)
                self._result.entries[whereabouts] = [entry for entry in own if entry]
        self._result.renamed = {
            name: [self._documents[number].name for number in sorted(numbers)]
            for name, numbers in routes.renamed.items()
        }
        self._result.missing = list(routes.missing)
        patches = {name: at for at, name in enumerate(dict.fromkeys(e.file for e in written))}
        self._result.outcomes.sort(
            key=lambda o: (patches.get(o.correction.file, 0), o.correction.line)
        )

    def _put_in(
        self, number: int, file: PatchedFile, results: dict[Position, Patched]
    ) -> dict[Position, Whereabouts]:
        changed = {at: r.version.code if r.version else None for at, r in results.items()}
        order = self._orders[number] = View(file.document, changed).order
        replaced: dict[int, Segment | None] = {}
        inserted: dict[int, list[Segment]] = {}
        found: dict[Position, Whereabouts] = {}
        ids = _Ids(file, results)
        for at, result in results.items():
            self._result.outcomes += result.outcomes
            stored, version = file.histories[at].stored, result.version
            if version is not stored:
                self._result.changed_sentences += 1
                self._result.changed_files.add(number)
            if not version:
                replaced |= {at[0]: None} if stored else {}
                continue
            segment = version.text.segment
            if not stored:
                inserted.setdefault(at[0], []).append(segment := ids.made_free(segment))
            elif version.text is not stored.text:
                replaced[at[0]] = segment
            found[at] = (file.document.name, segment.line, segment.id or "")
            if version.sentence is not version.text.sentence:
                sentence = replace(version.sentence, id=segment.id or "")
                self._result.corrected[number, bisect_left(order, at)] = sentence
            if result.accepted:
                self._result.accepted[found[at]] = result.accepted
        self._result.sources[number] = replace(
            self._result.sources[number], replaced=replaced, inserted=inserted
        )
        return found

    def stored_view(self, number: int) -> View:
        if number not in self._views:
            self._views[number] = View(self._documents[number], {})
        return self._views[number]

    def index_words(self, progress: Callable[[float], None]) -> None:
        """Does now what the first `context` would, and leaves it in the cache."""
        for done, document in enumerate(self._documents):
            for share in document.read_codes():
                progress((done + share) / len(self._documents))

    def file_name(self, number: int) -> str:
        return self._names.name_of(number)

    def context(self, address: Address, words: str) -> Context:
        """The sentence's place in the stored file, which no patch can change."""
        number, index = address
        position = self._orders[number][index] if number in self._orders else (index + 1,)
        code = self._documents[number].code(position[0]) if len(position) == 1 else code_of(words)
        return self.context_at(number, position, code)

    def context_at(self, number: int, position: Position, code: str) -> Context:
        context = self.stored_view(number).context(position, code)
        if len(self._result.sources) == 1:
            return context
        # A file that has enough of the codes must have one of the rarer ones.
        holders = sorted((self._holders.get(code, set()) for code in context.codes), key=len)
        others = (n for own in holders[: max(1, len(holders) - 1)] for n in own if n != number)
        most = 0
        for other in others:
            if (most := max(most, sum(other in own for own in holders))) == len(holders):
                break
        return replace(context, copied=most * is_passage_there(context, most))

    @cached_property
    def _holders(self) -> dict[str, set[int]]:
        """For the words that several files have, those files."""
        first: dict[str, int] = {}
        found: dict[str, set[int]] = {}
        for number, document in enumerate(self._documents):
            for code in document.codes():
                if first.setdefault(code, number) != number:
                    found.setdefault(code, {first[code]}).add(number)
        return found


class _Ids:
    """Until its file is written, a new sentence's id may be another's; then it gets a `+`."""

    def __init__(self, file: PatchedFile, results: dict[Position, Patched]) -> None:
        self._file = file
        self._gone = [
            at[0] for at, result in results.items() if len(at) == 1 and not result.version
        ]
        self._places: set[tuple[int, str | None]] = set()

    @cached_property
    def _taken(self) -> Counter[str]:
        ids = self._file.document.ids()
        return Counter(ids) - Counter(ids[number - 1] for number in self._gone)

    def made_free(self, segment: Segment) -> Segment:
        document, name = self._file.document, segment.id or ""
        same_id = (at for at in self._file.with_id(name, renumbered=False) if len(at) == 1)
        is_beside = any(document.segment(at[0]).line == segment.line for at in same_id)
        if self._taken[name] and (is_beside or not own_id(document.reader, segment)):
            name += "+"
        while (segment.line, name) in self._places:
            name += "+"
        self._places.add((segment.line, name))
        return segment._replace(id=name)

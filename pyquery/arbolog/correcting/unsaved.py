"""Corrections that take effect at once, and are saved later."""

from collections.abc import Sequence
from pathlib import Path

from arbolog.corpus.index import SentenceIndex
from arbolog.corpus.loader import Corpus
from arbolog.corpus.patch_result import Whereabouts
from arbolog.correcting.cases import Case
from arbolog.engine import facts
from arbolog.engine.values import NodeRef, SentenceRef, Value, as_text
from arbolog.errors import ArbologError
from arbolog.patch.corrections import Entry
from arbolog.patch.editing import editing
from arbolog.patch.syntax import spelt


class Corrections:
    def __init__(self, corpus: Corpus) -> None:
        self._index = SentenceIndex(corpus)
        self._corpus = corpus
        self._cases: dict[Whereabouts, Case] = {}
        #: For each goal that made any, its unsaved entries, each with the case before it.
        self._steps: list[list[tuple[Case, Entry]]] = []

    @property
    def unsaved(self) -> list[Entry]:
        return [entry for step in self._steps for _, entry in step]

    def case(self, sentence: SentenceRef) -> Case:
        item = self._index.holding(sentence)
        return self._cases.get(item.whereabouts) or Case.of(self._corpus, item)

    def make(
        self, wanted: Sequence[tuple[SentenceRef, list[list[Value]], str]]
    ) -> list[tuple[Case, Entry]]:
        """Makes all of one goal's corrections, or none. Returns each with the case after it."""
        step: list[tuple[Case, Entry]] = []
        changed: dict[Whereabouts, Case] = {}
        for sentence, actions, reason in wanted:
            case = changed.get((sentence.file, sentence.line, sentence.id)) or self.case(sentence)
            lines = [" ".join(map(_spelt, action)) for action in actions]
            try:
                if not case.is_changed_by(lines):
                    continue
                entry = case.correction(lines, " ".join(reason.split()) or "No reason given.")
            except ArbologError as error:
                cause = f"in sentence {sentence.id}: {error.cause}; nothing was corrected"
                raise ArbologError(cause, error.advice, error.file, error.line) from error
            step.append((case, entry))
            changed[case.item.whereabouts] = case.plus(entry)
        if step:
            self._steps.append(step)
        for case in changed.values():
            self._put_in_effect(case)
        return [(case.plus(entry), entry) for case, entry in step]

    def _put_in_effect(self, case: Case) -> None:
        self._cases[case.item.whereabouts] = case
        facts.replace(case.sentence)

    def undo(self) -> list[Entry]:
        if not self._steps:
            raise ArbologError("there is no unsaved correction to undo")
        step = self._steps.pop()
        for case, _ in reversed(step):
            self._put_in_effect(case)
        return [entry for _, entry in step]

    def save(self, patch: Path) -> list[Entry]:
        if not (entries := self.unsaved):
            raise ArbologError(
                "there is no unsaved correction", "help(correct) shows how to make one."
            )
        with editing(patch) as draft:
            for entry in entries:
                draft.add(entry)
        self._steps.clear()
        return entries


def _spelt(word: Value) -> str:
    return spelt(word.id if isinstance(word, NodeRef | SentenceRef) else as_text(word))

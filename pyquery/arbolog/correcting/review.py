"""A review: findings one after another, each decision saved as it is made."""

import hashlib
import json
from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from arbolog.corpus.loader import Corpus
from arbolog.corpus.patch_result import Whereabouts
from arbolog.correcting.cases import Case, by_sentence, cases_of
from arbolog.errors import ArbologError
from arbolog.files import atomic_file
from arbolog.model.finding import Finding, worst_first
from arbolog.packs.checking import Plan
from arbolog.patch.corrections import Entry
from arbolog.patch.editing import editing
from arbolog.patch.files import format_entry, read_patch
from arbolog.runtime.cache import cache_folder

#: Finds what is wrong with a sentence as it is now, given what was found in it at the start.
Recheck = Callable[[Case, list[Finding]], list[Finding]]


@dataclass(frozen=True)
class _Decision:
    kind: str
    finding: Finding
    entry: Entry | None = None


def recheck_by_rules(plan: Plan) -> Recheck:
    return lambda case, _: case.findings(plan)


class Review:
    def __init__(
        self, corpus: Corpus, findings: Sequence[Finding], patch: Path, recheck: Recheck
    ) -> None:
        self.patch = patch
        self._recheck = recheck
        self._known = {format_entry(entry) for entry in corpus.entries}
        self._found = by_sentence(worst_first(findings))
        self._cases = cases_of(corpus, self._found)
        self._skipped_before = _Skips(patch)
        # What was skipped last time comes last, so that a review resumes where it stopped.
        self._order = sorted(
            self._found, key=lambda at: all(map(self._skipped_before.has, self._found[at]))
        )
        self._position = 0
        self._history: list[_Decision] = []

    @property
    def decisions(self) -> Counter[str]:
        return Counter(decision.kind for decision in self._history)

    def current(self) -> tuple[Case, Finding, int] | None:
        """The next open finding, its sentence as the patch has it now, and how many are left."""
        entries = read_patch(self.patch) if self.patch.exists() else []
        skipped = {(d.finding.whereabouts, d.finding.subject) for d in self._history if not d.entry}
        while self._position < len(self._order):
            at = self._order[self._position]
            case = self._case(at, entries)
            if case.sentence == self._cases[at].sentence:
                findings = case.unaccepted(self._found[at])
            else:
                findings = self._recheck(case, self._found[at])
            if findings := [f for f in findings if (at, f.subject) not in skipped]:
                later = sum(len(self._found[other]) for other in self._order[self._position + 1 :])
                mendable_first = sorted(findings, key=lambda finding: not finding.fix)
                first = min(worst_first(mendable_first), key=self._skipped_before.has)
                return case, first, len(findings) + later
            self._position += 1
        return None

    def _case(self, at: Whereabouts, saved: Sequence[Entry]) -> Case:
        """With this patch's entries as they are on disk, whoever wrote them."""
        case, own = self._cases[at], self.patch.resolve()
        others = (entry for entry in case.entries if Path(entry.file).resolve() != own)
        here = (
            entry
            for entry in saved
            if entry in case.entries
            or (case.is_subject_of(entry) and format_entry(entry) not in self._known)
        )
        return replace(case, entries=(*others, *here))

    def save(self, kind: str, shown: Case, finding: Finding, entry: Entry) -> None:
        with editing(self.patch) as draft:
            if self._case(finding.whereabouts, draft.entries).sentence != shown.sentence:
                cause = "someone else has just corrected this sentence"
                raise ArbologError(cause, "Nothing was saved. Here it is as it is now.")
            draft.add(entry)
        self._history.append(_Decision(kind, finding, entry))

    def skip(self, finding: Finding) -> None:
        self._history.append(_Decision("skipped", finding))
        self._skipped_before.remember(finding)

    def undo(self) -> None:
        if not self._history:
            raise ArbologError("there is nothing to undo in this review")
        decision = self._history[-1]
        if decision.entry:
            with editing(self.patch) as draft:
                if not draft.remove(decision.entry):
                    cause = "that decision has been edited in the patch since"
                    raise ArbologError(cause, "Remove it there.", str(self.patch))
        self._history.pop()
        self._position = self._order.index(decision.finding.whereabouts)


class _Skips:
    """Skipping is no decision about the corpus, so it is kept in the cache and not in the patch."""

    def __init__(self, patch: Path) -> None:
        name = hashlib.sha256(bytes(patch.resolve())).hexdigest()[:32]
        self._path = cache_folder().with_name("reviews") / f"{name}.json"
        self._earlier: set[str] = set()
        with suppress(OSError, ValueError, TypeError):
            self._earlier = set(json.loads(self._path.read_text("utf-8")))
        self._all = set(self._earlier)

    @staticmethod
    def _name(finding: Finding) -> str:
        return ascii((Path(finding.file).name, finding.sentence, *finding.subject))

    def has(self, finding: Finding) -> bool:
        return self._name(finding) in self._earlier

    def remember(self, finding: Finding) -> None:
        self._all.add(self._name(finding))
        with suppress(ArbologError), atomic_file(self._path) as stream:
            stream.write(json.dumps(sorted(self._all)).encode())

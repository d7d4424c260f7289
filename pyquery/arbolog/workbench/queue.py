"""The findings that are left, in the order in which they are best worked through."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from unicodedata import normalize

from arbolog.corpus.patch_result import Whereabouts
from arbolog.correcting.cases import by_sentence
from arbolog.correcting.skips import Skips
from arbolog.escaping import visible
from arbolog.model.finding import Finding
from arbolog.workbench import views
from arbolog.workbench.desk import Known
from arbolog.workbench.messages import Filter, Json


class Queue:
    """For one reading of the corpus. Its tables are replaced and never changed, so that one
    thread can list them while another adds to them."""

    def __init__(self, skips: Skips) -> None:
        self._skips = skips
        self.is_complete = False
        self._checked: dict[Whereabouts, list[Finding]] = {}
        self.suspects: dict[Whereabouts, list[Finding]] = {}
        #: All that stands in the sentences that have been edited since.
        self.edited: dict[Whereabouts, list[Finding]] = {}

    def add(self, findings: Iterable[Finding]) -> None:
        self._checked = self._checked | by_sentence(findings)

    def known(self, key: Whereabouts) -> Known:
        checked = self._checked.get(key, [] if self.is_complete else None)
        return Known(checked, self.suspects.get(key, ()))

    def _standing(self) -> Iterator[Finding]:
        """The rules' findings in the corpus's order, and then the suspects by their score."""
        edited = self.edited
        for key, own in (self._checked | edited).items():
            yield from (x for x in own if key not in edited or views.rank_of(x) != "suspect")
        for key, own in self.suspects.items():
            yield from (x for x in own if key not in edited or x in edited[key])

    def listing(self, wanted: Filter) -> Json:
        """A row is a sentence's findings of one rank. Those that were skipped come last."""
        terms = normalize("NFC", wanted.text).lower().split()
        standing = list(self._standing())
        chosen = [
            x for x in standing if wanted.rule in ("", x.rule) and wanted.file in ("", x.file)
        ]
        chosen = [x for x in chosen if _mentions(x, terms)] if terms else chosen
        groups: dict[tuple[bool, str], dict[Whereabouts, list[Finding]]] = {
            (is_skipped, rank): {} for is_skipped in (False, True) for rank in views.RANKS
        }
        for finding in chosen:
            group = groups[finding in self._skips, views.rank_of(finding)]
            group.setdefault(finding.whereabouts, []).append(finding)
        shown = {kind: rows for kind, rows in groups.items() if wanted.rank in ("", kind[1])}
        rows = chain.from_iterable(
            ((kind[0], own) for own in group.values()) for kind, group in shown.items()
        )
        return {
            "rows": [_row(*row) for row, _ in zip(rows, range(wanted.limit), strict=False)],
            "total": sum(map(len, shown.values())),
            "ranks": dict.fromkeys(views.RANKS, 0) | Counter(map(views.rank_of, chosen)),
            "rules": sorted(Counter(finding.rule for finding in standing).items()),
            "files": [*Counter(finding.file for finding in standing).items()],
        }


def _mentions(finding: Finding, terms: Sequence[str]) -> bool:
    text = " ".join((finding.rule, finding.message, finding.sentence, *finding.words)).lower()
    return all(term in text for term in terms)


def _row(is_skipped: bool, findings: list[Finding]) -> Json:
    first = views.in_turn(findings)[0]
    return views.finding_view(first) | {
        "key": first.whereabouts,
        "sentence": visible(first.sentence),
        "isSkipped": is_skipped,
        "findings": [*map(views.finding_id, findings)],
    }

"""A sentence that is being worked on, and the entries that decisions about it become."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from functools import cached_property

from arbolog.corpus.loader import Corpus
from arbolog.corpus.patching import Whereabouts
from arbolog.corpus.rewriting import rewritten
from arbolog.corpus.shards import Item
from arbolog.errors import ArbologError
from arbolog.model.sentence import Sentence
from arbolog.packs.checking import Plan
from arbolog.packs.finding import Finding
from arbolog.packs.running import RULE_SECONDS
from arbolog.packs.shard_check import check_sentences
from arbolog.patch.accepting import acceptance
from arbolog.patch.actions import guarded
from arbolog.patch.binding import entry_for, merged
from arbolog.patch.corrections import Entry
from arbolog.patch.sentences import Patched, patch_sentence


@dataclass(frozen=True)
class Case:
    item: Item
    #: All that patches say about the sentence so far.
    entries: tuple[Entry, ...] = ()

    @cached_property
    def original(self) -> Sentence:
        return self.item.original()

    @cached_property
    def patched(self) -> Patched:
        return patch_sentence(self.original, merged(self.entries), self.item.source.reader.rederive)

    @property
    def sentence(self) -> Sentence:
        return self.patched.sentence

    @property
    def key(self) -> tuple[str, str, str]:
        """That of the entries which are written for it."""
        source = self.item.source
        return (
            self.original.id,
            source.relative.as_posix() * source.is_file,
            self.original.plain_text,
        )

    def plus(self, entry: Entry) -> "Case":
        return replace(self, entries=(*self.entries, entry))

    def is_changed_by(self, actions: Iterable[str]) -> bool:
        return bool(guarded(self.sentence, actions, ""))

    def correction(self, actions: Iterable[str], reason: str) -> Entry:
        """The entry for these actions. It is an error if they do not apply, or change nothing."""
        if failed := next((outcome for outcome in self.patched.outcomes if outcome.failed), None):
            place = failed.correction.file, failed.correction.line
            advice = "Update or remove that first: a sentence is patched whole or not at all."
            raise ArbologError(
                "an earlier correction of this sentence does not apply", advice, *place
            )
        corrections = guarded(self.sentence, actions, reason)
        if not corrections:
            raise ArbologError("that changes nothing")
        trial = self.plus(entry_for(self.original, self.original, corrections, self.key[1])).patched
        if failures := [outcome for outcome in trial.outcomes if outcome.failed]:
            raise ArbologError(min(failures, key=lambda o: o.status == "held back").detail)
        return entry_for(
            self.original, trial.sentence, corrections, self.key[1], self.patched.steps
        )

    def acceptance(self, findings: Iterable[Finding], reason: str) -> Entry:
        subjects = dict.fromkeys(finding.subject for finding in findings)
        accepted = [acceptance(self.sentence, rule, node, reason) for rule, node in subjects]
        entry = entry_for(self.original, self.original, accepted, self.key[1])
        entry.before.nodes = {}  # An acceptance finds its node by its fingerprint.
        return entry

    def why_unwritable(self) -> str:
        """Why the corrected sentence cannot be written in its format, if it cannot."""
        try:
            if self.item.source.reader.rewrite and self.sentence is not self.original:
                rewritten(self.item, self.sentence)
        except ArbologError as error:
            return error.cause
        return ""

    def findings(self, plan: Plan) -> list[Finding]:
        """What the rules say of this sentence by itself, as it now is."""
        corrected = None if self.sentence is self.original else self.sentence
        sentence = self.item._replace(corrected=corrected).sentence()
        return self.unaccepted(check_sentences(plan[sentence.scheme], [sentence], RULE_SECONDS))

    def unaccepted(self, findings: Iterable[Finding]) -> list[Finding]:
        return [finding for finding in findings if finding.subject not in self.patched.accepted]


def entries_by_home(corpus: Corpus) -> dict[Whereabouts, list[Entry]]:
    entries: dict[Whereabouts, list[Entry]] = {}
    for entry in corpus.entries:
        if home := corpus.patching.homes.get(entry.key):
            entries.setdefault(home, []).append(entry)
    return entries


def cases_of(corpus: Corpus, wanted: Collection[Whereabouts]) -> dict[Whereabouts, Case]:
    entries = entries_by_home(corpus)
    return {
        item.whereabouts: Case(
            item._replace(corrected=None), tuple(entries.get(item.whereabouts, ()))
        )
        for item in (corpus.items({name for _, _, name in wanted}) if wanted else ())
        if item.whereabouts in wanted
    }


def by_sentence(findings: Iterable[Finding]) -> dict[Whereabouts, list[Finding]]:
    grouped: dict[Whereabouts, list[Finding]] = {}
    for finding in findings:
        grouped.setdefault(finding.whereabouts, []).append(finding)
    return grouped


def fix_reason(finding: Finding) -> str:
    return f"{finding.rule}: {finding.message}"

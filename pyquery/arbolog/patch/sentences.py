"""What a sentence's entries do to it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

from arbolog.model.sentence import Sentence
from arbolog.patch.accepting import fingerprints
from arbolog.patch.applying import apply_corrections
from arbolog.patch.binding import bound, reversed_entry
from arbolog.patch.corrections import ACCEPT, Correction, Entry, Outcome

Rederive = Callable[[Sentence, Sentence], None] | None


@dataclass
class Patched:
    sentence: Sentence
    outcomes: list[Outcome] = field(default_factory=list)
    #: The changes in the sentence's own ids, for further entries to build on.
    steps: list[Correction] = field(default_factory=list)
    #: Rules and node ids; "" stands for the sentence as a whole.
    accepted: set[tuple[str, str]] = field(default_factory=set)


def is_made(entry: Entry, sentence: Sentence) -> bool:
    """Whether the sentence is the entry's result: then all of the entry can be undone."""
    undoing = reversed_entry(entry)
    if not undoing.corrections or undoing.before.words not in ("", sentence.plain_text):
        return False
    places_differ = undoing.before.nodes != entry.before.nodes
    for attempt in [undoing, *[replace(undoing, before=entry.before)] * places_differ]:
        _, outcomes = apply_corrections(sentence, bound(attempt, sentence), must_be_tree=False)
        if all(outcome.status == "applicable" for outcome in outcomes):
            return True
    return False


def patch_sentence(original: Sentence, entries: Sequence[Entry], rederive: Rederive) -> Patched:
    result = Patched(original)
    written: list[Correction] = []
    for entry in entries:
        if not result.steps and is_made(entry, original):
            result.outcomes += (Outcome(c, original.id, "already made") for c in entry.changes)
        else:
            written += entry.changes
            result.steps += bound(entry, original)
    if result.steps:
        result.sentence, outcomes = apply_corrections(original, result.steps, rederive)
        result.outcomes += (
            replace(o, correction=c) for o, c in zip(outcomes, written, strict=True)
        )
    acceptances = [c for entry in entries for c in entry.corrections if c.operation == ACCEPT]
    nodes = (
        {mark: name for name, mark in fingerprints(result.sentence).items()} if acceptances else {}
    )
    for acceptance in acceptances:
        if (node := nodes.get(str(acceptance.new))) is None:
            result.outcomes.append(
                Outcome(acceptance, original.id, "expired", "the sentence has changed")
            )
        else:
            result.outcomes.append(Outcome(acceptance, original.id, "accepted"))
            result.accepted.add((acceptance.place[0], node))
    return result

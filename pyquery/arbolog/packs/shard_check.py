"""Running rules on one shard. This is what a worker does for `check`."""

import time
from collections.abc import Sequence
from typing import NamedTuple

from arbolog.corpus.jobs import Encoded, parsed, trees_and_broken
from arbolog.corpus.shards import Shard
from arbolog.engine import facts
from arbolog.engine.facts import Facts
from arbolog.engine.selection import selected
from arbolog.model.sentence import Sentence
from arbolog.packs.finding import Finding
from arbolog.packs.loading import PackRule
from arbolog.packs.running import fault_finding, goal_findings, requirements_of
from arbolog.packs.tally import can_judge

#: By rule, its findings, each with the place of its sentence in the shard.
Findings = dict[str, list[tuple[int, Finding]]]


#: More rules than this need nearly every sentence between them.
_MOST_RULES_FOR_SELECTION = 10


class Checked(NamedTuple):
    findings: Findings
    seconds: dict[str, float]
    #: The facts, if they had to be made.
    fresh: Encoded | None = None


def check_shard(rules: Sequence[PackRule], shard: Shard, most_seconds: float) -> Checked:
    sentences = parsed(shard)
    fresh = Encoded.of(shard, sentences)
    return _checked(rules, sentences, fresh.facts, most_seconds)._replace(fresh=fresh)


def check_sentences(
    rules: Sequence[PackRule], sentences: list[Sentence], most_seconds: float
) -> list[Finding]:
    encoded = facts.encode_sentences(trees_and_broken(sentences)[0])
    found = _checked(rules, sentences, encoded, most_seconds).findings
    return in_order([pair for rule in rules for pair in found[rule.name]])


def in_order(placed: list[tuple[int, Finding]]) -> list[Finding]:
    return [finding for _, finding in sorted(placed, key=lambda pair: (pair[0], pair[1].line))]


def _checked(
    rules: Sequence[PackRule], sentences: list[Sentence], encoded: Facts, most_seconds: float
) -> Checked:
    checked = check_facts(rules, encoded, most_seconds)
    places = [at for at, sentence in enumerate(sentences) if not sentence.fatal_fault]
    for own in checked.findings.values():
        own[:] = ((places[at], finding) for at, finding in own)
    by_kind: dict[str, list[PackRule]] = {}
    for found in rules:
        by_kind.setdefault(found.rule.fault, []).append(found)
    # The faults that only a lint finds are named like `conllu:missing-text`.
    linting = any(":" in kind for kind in by_kind)
    for at, sentence in enumerate(sentences):
        for fault in sentence.faults + (sentence.lint() if linting and sentence.lint else []):
            for found in by_kind.get(fault.kind, ()):
                checked.findings[found.name].append((at, fault_finding(found, sentence, fault)))
    return checked


def check_facts(rules: Sequence[PackRule], encoded: Facts, most_seconds: float) -> Checked:
    """Only goals are run, and sentences are counted without the broken ones."""
    checked = Checked({found.name: [] for found in rules}, {})
    if goals := [found for found in rules if found.rule.goal and can_judge(found, encoded.layers)]:
        is_whole = len(goals) > _MOST_RULES_FOR_SELECTION
        needed = encoded if is_whole else selected(encoded, [*map(requirements_of, goals)])
        if not needed.numbers:
            return checked
        facts.load([needed])
    for found in goals:
        start = time.process_time()
        for number, finding in goal_findings(found, most_seconds):
            checked.findings[found.name].append((encoded.place_of(number), finding))
        checked.seconds[found.name] = time.process_time() - start
    return checked

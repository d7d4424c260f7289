"""Running rules on one shard. This is what a worker does for `check`."""

import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from arbolog.corpus.jobs import Job
from arbolog.corpus.shards import Shard, Trees
from arbolog.engine import facts
from arbolog.model.columns import Columns, LabelCounts
from arbolog.model.finding import Finding
from arbolog.model.sentence import Sentence
from arbolog.packs.loading import PackRule
from arbolog.packs.running import (
    RULE_SECONDS,
    SlowRuleError,
    fault_finding,
    goal_findings,
    requirements_of,
)
from arbolog.packs.tally import LayerCounts, can_judge

#: Findings, each with the place of its sentence in the shard.
Placed = list[tuple[int, Finding]]
#: The part of a check that counts the layers of annotation.
LAYERS = "layers"
#: More rules than this need nearly every sentence between them.
_MOST_RULES_FOR_SELECTION = 10
_FEWEST_SENTENCES_FOR_SELECTION = 50


class Checked(NamedTuple):
    findings: Placed
    seconds: float = 0
    layers: LayerCounts | None = None
    #: Of the offending nodes; beside `layers`, of all nodes.
    labels: LabelCounts | None = None


@dataclass
class Checking(Job[Checked]):
    rules: Mapping[str, PackRule]
    #: By scheme, the names of its rules with their keys in the cache.
    keys: Mapping[str, Mapping[str, str]]
    most_seconds: float

    def parts(self, shard: Shard) -> Mapping[str, str]:
        return {LAYERS: LAYERS, **self.keys[shard.scheme]}

    def run(self, shard: Shard, parts: Sequence[str]) -> dict[str, Checked]:
        rules = [self.rules[name] for name in parts if name != LAYERS]
        trees = shard.trees
        try:
            results = _by_goals(rules, trees, self.most_seconds)
        except SlowRuleError as slow:
            slow.cause += _slow_sentence(self.rules[slow.rule], shard, self.most_seconds)
            raise
        may_lint = any(source.reader.lint for source in shard.sources.values())
        if any(found.rule.fault for found in rules) and (trees.has_faults or may_lint):
            _add_faults(rules, shard.sentences, results)
        return results | {
            LAYERS: Checked([], 0, trees.columns.layers, trees.columns.label_counts())
        }

    def moved(self, result: Checked, distances: Mapping[str, int]) -> Checked | None:
        if not result.findings:
            return result
        if any("line " in finding.message for _, finding in result.findings):
            return None  # A fault's message may name another line.
        moved = [(at, own.moved(distances[own.file])) for at, own in result.findings]
        return result._replace(findings=moved)


def check_sentences(
    rules: Sequence[PackRule], sentences: list[Sentence], most_seconds: float
) -> list[Finding]:
    results = _by_goals(rules, Trees.of(sentences), most_seconds)
    _add_faults(rules, sentences, results)
    return in_order([pair for rule in rules for pair in results[rule.name].findings])


def in_order(placed: Placed) -> list[Finding]:
    return [finding for _, finding in sorted(placed, key=lambda pair: (pair[0], pair[1].line))]


def _by_goals(rules: Sequence[PackRule], trees: Trees, most_seconds: float) -> dict[str, Checked]:
    results, columns = {found.name: Checked([]) for found in rules}, trees.columns
    goals = [found for found in rules if found.rule.goal and can_judge(found, columns.layers)]
    if not goals or not (needed := _needed(goals, columns)).numbers:
        return results
    facts.load([needed])
    count = len(columns.numbers) + len(trees.broken)
    places = [at for at in range(count) if at not in trees.broken]
    for found in goals:
        start = time.process_time()
        own = [(columns.place_of(n), x) for n, x in goal_findings(found, most_seconds)]
        nodes = [(at, x.nodes[0]) for at, x in own if x.nodes]
        results[found.name] = Checked(
            [(places[at], x) for at, x in own],
            time.process_time() - start,
            labels=columns.label_counts(nodes) if nodes else None,
        )
    return results


def _needed(goals: Sequence[PackRule], columns: Columns) -> Columns:
    """Loading is most of a goal's cost, so sentences where it can find nothing are left out."""
    if (
        len(goals) > _MOST_RULES_FOR_SELECTION
        or len(columns.numbers) < _FEWEST_SENTENCES_FOR_SELECTION
    ):
        return columns
    if not all(alternatives := [*map(requirements_of, goals)]):
        return columns
    from arbolog.query.column_view import meeting

    return meeting(columns, alternatives)


def _add_faults(
    rules: Sequence[PackRule], sentences: list[Sentence], results: dict[str, Checked]
) -> None:
    by_kind: dict[str, list[PackRule]] = {}
    for found in rules:
        by_kind.setdefault(found.rule.fault, []).append(found)
    # The faults that only a lint finds are named like `conllu:missing-text`.
    linting = any(":" in kind for kind in by_kind)
    for at, sentence in enumerate(sentences):
        for fault in sentence.faults + (sentence.lint() if linting and sentence.lint else []):
            for found in by_kind.get(fault.kind, ()):
                results[found.name].findings.append((at, fault_finding(found, sentence, fault)))


def _slow_sentence(found: PackRule, shard: Shard, most_seconds: float) -> str:
    """Tries the sentences one by one, for a shorter time, to name the one that is to blame."""
    deadline = time.monotonic() + max(most_seconds, RULE_SECONDS)
    for sentence in shard.sentences:
        try:
            check_sentences([found], [sentence], most_seconds / 5)
        except SlowRuleError:
            return f", on sentence {sentence.id} ({sentence.file}:{sentence.line})"
        if time.monotonic() > deadline:
            break
    return ""

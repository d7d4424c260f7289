"""Checking a corpus: which rules run where, and what they find."""

import heapq
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from arbolog.corpus.loader import Corpus
from arbolog.engine import facts
from arbolog.engine.layers import layers
from arbolog.model.sentence import Sentence
from arbolog.packs.finding import Finding
from arbolog.packs.loading import PackRule
from arbolog.packs.running import compile_rule, fault_finding, goal_findings

#: The rules to run on the files of each scheme.
Plan = Mapping[str, Sequence[PackRule]]


@dataclass
class Tally:
    """What was looked at, and what came of it."""

    sentences: int = 0
    #: Sentences that are no trees, and so were seen by no goal.
    broken: int = 0
    accepted: int = 0
    findings: Counter[str] = field(default_factory=Counter)
    #: By rule, the sentences that it could judge, and those that lack a layer that it needs.
    judged: Counter[str] = field(default_factory=Counter)
    lacking: Counter[str] = field(default_factory=Counter)

    def add(self, other: "Tally") -> None:
        self.sentences += other.sentences
        self.broken += other.broken
        self.judged.update(other.judged)
        self.lacking.update(other.lacking)


@dataclass(frozen=True)
class ShardCheck:
    """Runs the rules that look at one sentence at a time."""

    plan: Plan

    @property
    def cache_key(self) -> str:
        # A user's goal may read anything, so only ours are known to depend on the shard alone.
        rules = rules_of(self.plan)
        cacheable = all(found.pack.shipped or found.rule.scope == "corpus" for found in rules)
        return f"check {self.plan}" if cacheable else ""

    def __call__(self, sentences: list[Sentence]) -> tuple[list[Finding], Tally]:
        rules = self.plan[sentences[0].scheme] if sentences else ()
        trees = [sentence for sentence in sentences if not sentence.fatal_fault]
        tally = _coverage(rules, sentences, trees)
        findings = _fault_findings(rules, sentences)
        local = [
            r for r in rules if r.rule.goal and r.rule.scope == "sentence" and tally.judged[r.name]
        ]
        if local:
            facts.load([facts.encode_sentences(trees)])
            findings += (finding for found in local for _, finding in goal_findings(found))
        rank = {(s.file, s.line, s.id): at for at, s in reversed(list(enumerate(sentences)))}
        findings.sort(key=lambda f: (rank[f.file, f.sentence_line, f.sentence], f.line))
        return findings, tally


def _coverage(rules: Sequence[PackRule], sentences: list[Sentence], trees: list[Sentence]) -> Tally:
    tally = Tally(len(sentences), len(sentences) - len(trees))
    kinds = Counter(frozenset(layers(tree)) for tree in trees)
    for found in rules:
        judged = sum(count for kind, count in kinds.items() if kind.issuperset(found.rule.needs))
        tally.judged[found.name] = len(sentences) if found.rule.fault else judged
        tally.lacking[found.name] = len(trees) - judged
    return tally


def _fault_findings(rules: Sequence[PackRule], sentences: list[Sentence]) -> list[Finding]:
    by_kind: dict[str, list[PackRule]] = {}
    for found in rules:
        by_kind.setdefault(found.rule.fault, []).append(found)
    # The faults that only a lint finds are named like `conllu:missing-text`.
    linting = any(":" in kind for kind in by_kind)
    return [
        fault_finding(found, sentence, fault)
        for sentence in sentences
        for fault in sentence.faults + (sentence.lint() if linting and sentence.lint else [])
        for found in by_kind.get(fault.kind, ())
    ]


def rules_of(plan: Plan) -> list[PackRule]:
    return list({found.name: found for rules in plan.values() for found in rules}.values())


def check(corpus: Corpus, plan: Plan, tally: Tally) -> Iterator[Finding]:
    """The findings in the corpus's order. `tally` is complete when the last has been taken."""
    rules = rules_of(plan)
    for found in rules:
        if found.rule.goal and not found.pack.shipped:
            compile_rule(found)
    spanning = _spanning_findings(corpus, [r for r in rules if r.rule.scope == "corpus"])

    def local() -> Iterator[Finding]:
        for findings, shard_tally in corpus.map(ShardCheck(plan), with_broken=True):
            tally.add(shard_tally)
            yield from findings

    rank = {source.name: at for at, source in enumerate(corpus.sources)}
    for finding in heapq.merge(local(), spanning, key=lambda f: (rank[f.file], f.sentence_line)):
        if finding.subject in corpus.patching.accepted.get(finding.whereabouts, ()):
            tally.accepted += 1
        else:
            tally.findings[finding.rule] += 1
            yield finding


def _spanning_findings(corpus: Corpus, rules: list[PackRule]) -> list[Finding]:
    """Goals that may look beyond one sentence run on the whole corpus, so shards cannot show."""
    rules = [found for found in rules if found.rule.goal]
    if not rules:
        return []
    corpus.load(with_broken=True)
    numbered = [pair for found in rules for pair in goal_findings(found)]
    return [finding for _, finding in sorted(numbered, key=lambda pair: (pair[0], pair[1].line))]

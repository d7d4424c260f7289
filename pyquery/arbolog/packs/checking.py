"""Checking a corpus: which rules run where, and what the cache already knows of them."""

import heapq
import time
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import replace
from functools import partial
from itertools import islice
from typing import NamedTuple

from arbolog.corpus.jobs import distances, parsed
from arbolog.corpus.loader import Corpus
from arbolog.corpus.shards import Shard
from arbolog.corpus.workers import Task
from arbolog.packs import shard_check
from arbolog.packs.finding import Finding
from arbolog.packs.loading import PackRule
from arbolog.packs.running import RULE_SECONDS, SlowRuleError, digest, goal_findings, reach_of
from arbolog.packs.shard_check import Checked, Findings
from arbolog.packs.tally import LayerCounts, Tally

__all__ = ["Plan", "Tally", "check", "rules_of"]

#: The rules to run on the files of each scheme.
Plan = Mapping[str, Sequence[PackRule]]
_MOST_RULES_KEPT = 1000
#: A rule that sees the whole corpus gets its time limit once for so much of it.
_BYTES_PER_LIMIT = 30_000_000


def rules_of(plan: Plan) -> list[PackRule]:
    return list({found.name: found for rules in plan.values() for found in rules}.values())


def check(
    corpus: Corpus, plan: Plan, tally: Tally, most_seconds: float = RULE_SECONDS
) -> Iterator[Finding]:
    """The findings in the corpus's order. `tally` is complete when the last has been taken."""
    rules = rules_of(plan)
    if not all(found.pack.shipped for found in rules):
        corpus.start_workers()
    try:
        reaches = {found.name: reach_of(found) for found in rules}
        spanning = [found for found in rules if reaches[found.name] == "corpus"]
        wide = _spanning_findings(corpus, spanning, tally, most_seconds)
        local = _ShardChecks(corpus, plan, reaches, tally, most_seconds).findings()
        rank = {source.name: at for at, source in enumerate(corpus.sources)}
        for finding in heapq.merge(local, wide, key=lambda f: (rank[f.file], f.sentence_line)):
            if finding.subject in corpus.patching.accepted.get(finding.whereabouts, ()):
                tally.accepted += 1
            else:
                tally.findings[finding.rule] += 1
                yield finding
    finally:
        corpus.workers.close()


def _spanning_findings(
    corpus: Corpus, rules: list[PackRule], tally: Tally, most_seconds: float
) -> list[Finding]:
    """Goals that may look beyond one sentence run on the whole corpus, so shards cannot show."""
    if not rules:
        return []
    corpus.load(with_broken=True)
    numbered: list[tuple[int, Finding]] = []
    for found in rules:
        start = time.process_time()
        try:
            numbered += goal_findings(found, most_seconds * max(1, corpus.size / _BYTES_PER_LIMIT))
        except SlowRuleError as slow:
            slow.advice += ' With scope="sentence", the sentence is named.'
            raise
        tally.seconds[found.name] = time.process_time() - start
    return shard_check.in_order(numbered)


class _Known(NamedTuple):
    """What the cache has of a shard."""

    start_lines: Mapping[str, int]
    has_faults: bool
    layers: LayerCounts
    #: By the rule's key, not its name.
    findings: Findings

    def moved_to(self, shard: Shard) -> "_Known | None":
        if not (moved := distances(self.start_lines, shard)):
            return self
        if self.has_faults:
            return None
        findings = {
            key: own and [(at, finding.moved(moved[finding.file])) for at, finding in own]
            for key, own in self.findings.items()
        }
        return self._replace(start_lines=shard.start_lines, findings=findings)


class _ShardChecks:
    def __init__(
        self,
        corpus: Corpus,
        plan: Plan,
        reaches: Mapping[str, str],
        tally: Tally,
        most_seconds: float,
    ) -> None:
        self._corpus, self._plan, self._tally = corpus, plan, tally
        self._most_seconds = most_seconds
        self._local = {
            scheme: [(found.name, found) for found in rules if reaches[found.name] != "corpus"]
            for scheme, rules in plan.items()
        }
        self._keys = {
            found.name: _key(found) for found in rules_of(plan) if reaches[found.name] == "shard"
        }
        self._sentences: Counter[str] = Counter()
        self._layers: dict[str, LayerCounts] = {scheme: Counter() for scheme in plan}

    def findings(self) -> Iterator[Finding]:
        with closing(self._corpus.run(self._task)) as shards:
            for findings in shards:
                yield from findings
        for scheme, rules in self._plan.items():
            self._tally.add(rules, self._sentences[scheme], self._layers[scheme])

    def _task(self, shard: Shard) -> Task[list[Finding]]:
        cache, keys = self._corpus.cache, self._keys
        entry = cache and cache.get(f"findings {shard.digest()}")
        known = entry.moved_to(shard) if isinstance(entry, _Known) else None
        have = known.findings if known else {}
        missing = [found for name, found in self._local[shard.scheme] if keys.get(name) not in have]
        finish = partial(self._finish, shard, known, missing)
        if known and not missing:
            return Task(shard.size, finish)
        needs_text = not known or any(found.rule.fault for found in missing)
        encoded = None if needs_text else self._corpus.cached_facts(shard)
        if encoded and not encoded.broken:
            call = partial(shard_check.check_facts, missing, encoded.facts, self._most_seconds)
        else:
            call = partial(shard_check.check_shard, missing, shard.with_data(), self._most_seconds)
        return Task(shard.size, finish, call)

    def _finish(
        self,
        shard: Shard,
        known: _Known | None,
        missing: list[PackRule],
        computed: Callable[[], Checked | None],
    ) -> list[Finding]:
        try:
            new, seconds, fresh = computed() or Checked({}, {})
        except SlowRuleError as slow:
            self._corpus.workers.close()
            culprit = next(found for found in missing if found.name == slow.rule)
            raise _with_sentence(slow, culprit, shard, self._most_seconds) from None
        self._corpus.keep_facts(shard, fresh)
        if fresh and not known:
            known = _Known(shard.start_lines, fresh.has_faults, fresh.facts.layers, {})
        assert known
        keys, have = self._keys, known.findings
        if (cache := self._corpus.cache) and (fresh or not keys.keys().isdisjoint(new)):
            have = {keys[name]: own for name, own in new.items() if name in keys} | have
            kept = dict(islice(have.items(), _MOST_RULES_KEPT + len(keys)))
            cache.put(f"findings {shard.digest()}", known._replace(findings=kept))
        for name, spent in seconds.items():
            self._tally.seconds[name] = self._tally.seconds.get(name, 0) + spent
        self._sentences[shard.scheme] += sum(len(stretch.ids) for stretch in shard.stretches)
        self._layers[shard.scheme].update(known.layers)
        placed: list[tuple[int, Finding]] = []
        for name, found in self._local[shard.scheme]:
            own = new[name] if name in new else have[keys[name]]
            if own and own[0][1].severity != found.rule.severity:
                own = [(at, replace(f, severity=found.rule.severity)) for at, f in own]
            placed += own
        return shard_check.in_order(placed)


def _key(found: PackRule) -> str:
    rule = found.rule
    parts = (found.name, rule.goal, rule.fault, rule.message, rule.fix, *rule.needs)
    return digest(found.pack.prolog if rule.goal else "", *parts)


def _with_sentence(
    slow: SlowRuleError, found: PackRule, shard: Shard, most_seconds: float
) -> SlowRuleError:
    """Tries the sentences one by one, for a shorter time, to name the one that is to blame."""
    deadline = time.monotonic() + max(most_seconds, RULE_SECONDS)
    for sentence in parsed(shard):
        try:
            shard_check.check_sentences([found], [sentence], most_seconds / 5)
        except SlowRuleError:
            slow.cause += f", on sentence {sentence.id} ({sentence.file}:{sentence.line})"
            break
        if time.monotonic() > deadline:
            break
    return slow

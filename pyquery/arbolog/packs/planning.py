"""Which rules a run has, from its schemes and options."""

from collections.abc import Iterable, Sequence

from arbolog.corpus.schemes import scheme_named
from arbolog.errors import ArbologError
from arbolog.model.validity import TREE_FAULTS
from arbolog.packs.checking import Plan
from arbolog.packs.loading import PackRule, load_packs, matching, required, shipped_names

_FATAL = (*TREE_FAULTS, "malformed")


def all_rules(language: str = "") -> list[PackRule]:
    return load_packs(shipped_names(), language)


def plan_rules(
    schemes: Iterable[str],
    packs: Sequence[str],
    select: Sequence[str],
    ignore: Sequence[str],
    language: str = "",
) -> Plan:
    """Named packs replace a scheme's own. A selected rule runs even if its pack would not."""
    named = load_packs(packs, language)

    def known(pattern: str, nearby: Sequence[PackRule]) -> list[PackRule]:
        return matching(pattern, nearby) or required(pattern, [*named, *all_rules(language)])

    plan = {}
    for scheme in dict.fromkeys(schemes):
        rules = named or load_packs(scheme_named(scheme).packs, language)
        if select:
            rules = [found for pattern in select for found in known(pattern, rules)]
        # A broken sentence is seen by no goal, which must never pass for a clean result.
        rules = [*(r for r in load_packs(["structure"]) if r.rule.fault in _FATAL), *rules]
        ignored = {found.name for pattern in ignore for found in known(pattern, rules)}
        plan[scheme] = list({r.name: r for r in rules if r.name not in ignored}.values())
    if not any(plan.values()):
        raise ArbologError("no rule is left to run", "Loosen --select or --ignore.")
    return plan

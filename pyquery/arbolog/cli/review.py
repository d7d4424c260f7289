"""`arbolog review`."""

from collections.abc import Sequence

from arbolog.cli.options import reading_a_corpus, target_patch, with_target_patch
from arbolog.cli.rule_options import (
    Ignore,
    Language,
    LeastSeverity,
    OfferedAction,
    Packs,
    Pattern,
    ReviewedGoal,
    Select,
    own_rule,
    plan_and_judges,
    planned_rules,
)
from arbolog.corpus.loader import Corpus
from arbolog.correcting.review import Recheck, Review
from arbolog.model.finding import Finding
from arbolog.packs import checking


@reading_a_corpus(adjust=lambda options, _: with_target_patch(options))
def review(
    corpus: Corpus,
    pack: Packs = None,
    select: Select = None,
    ignore: Ignore = None,
    lang: Language = "",
    severity: LeastSeverity = "info",
    goal: ReviewedGoal = "",
    pattern: Pattern = "",
    action: OfferedAction = "",
) -> None:
    """Step through the findings, and save each decision to the patch named by --patch."""
    from arbolog.cli.reviewing import Dialogue
    from arbolog.correcting.repair import Repairer

    patch = target_patch(corpus)
    plan, judges = plan_and_judges(corpus, pack, select, ignore, lang, severity)
    if is_own := bool(goal or pattern or action):
        plan = dict.fromkeys(plan, (own_rule(corpus, goal, pattern, action),))
    findings = list(checking.check(corpus, plan, checking.Tally()))
    session = Review(corpus, findings, patch, lambda case, _: case.findings(plan), judges)
    Dialogue(session, None if is_own else Repairer(corpus, judges)).run()


def run_review(corpus: Corpus, findings: Sequence[Finding], recheck: Recheck) -> None:
    from arbolog.cli.reviewing import Dialogue

    judges = planned_rules(corpus, None, None, None, "")
    Dialogue(Review(corpus, findings, target_patch(corpus), recheck, judges), None).run()

"""The options that choose rules."""

from collections.abc import Sequence
from typing import Annotated

import typer

from arbolog.cli.options import separated
from arbolog.corpus.loader import Corpus
from arbolog.engine.library import require_prolog
from arbolog.packs.checking import Plan
from arbolog.packs.planning import plan_rules, with_severities

Packs = Annotated[
    list[str] | None,
    typer.Option("--pack", metavar="NAME|FILE", help="A pack of rules. Repeatable."),
]
Select = Annotated[
    list[str] | None, typer.Option(metavar="RULE", help="Run only this rule. Repeatable.")
]
Ignore = Annotated[
    list[str] | None, typer.Option(metavar="RULE", help="Do not run this rule. Repeatable.")
]
Language = Annotated[
    str,
    typer.Option(
        "--lang", metavar="CODE", help="The language, for rules that need it.", show_default=False
    ),
]


def planned_rules(
    corpus: Corpus,
    packs: Sequence[str] | None,
    select: Sequence[str] | None,
    ignore: Sequence[str] | None,
    language: str,
) -> Plan:
    """The command line replaces the settings' packs, and can select a rule that they ignore."""
    require_prolog()
    settings = corpus.options.configuration
    schemes = (source.scheme for source in corpus.sources)
    selected = separated(select)
    ignored = [*(name for name in settings.ignore if name not in selected), *separated(ignore)]
    language = language or settings.lang
    plan = plan_rules(schemes, packs or settings.packs, selected, ignored, language, settings.packs)
    return with_severities(plan, settings, language)

"""`arbolog show`."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Annotated

import typer

from arbolog.cli.options import Output, corpus_command, text_output
from arbolog.cli.output_formats import TreeFormat
from arbolog.corpus.loader import Corpus
from arbolog.errors import ArbologError
from arbolog.model.sentence import Sentence, plain_sentence_id, spellings
from arbolog.report.corpus import listing
from arbolog.report.terminal import console_for


@corpus_command
def show(
    corpus: Corpus,
    sentence: Annotated[
        list[str] | None,
        typer.Option("--sentence", "-s", metavar="ID", help="Repeatable. All, if none is named."),
    ] = None,
    format: TreeFormat = "text",
    output: Output = None,
) -> None:
    """Draw the trees of sentences."""
    from arbolog.report.drawing import draw, heading

    with text_output(output) as stream:
        if format == "html":
            from arbolog.report.page import Page

            page = Page(f"Trees of {corpus.title}")
            for found in named_sentences(corpus, sentence or ()):
                page.add(found)
            stream.write(page.html())
            return
        console = console_for(stream)
        for found in named_sentences(corpus, sentence or ()):
            console.print(heading(found), "", draw(found), "", sep="\n", soft_wrap=True)


def named_sentences(corpus: Corpus, ids: Sequence[str]) -> Iterator[Sentence]:
    wanted = {plain_sentence_id(name): name for name in ids}
    missing = dict(wanted)
    for item in corpus.items(spellings(wanted) if wanted else None):
        name = item.segment.id or ""
        if not wanted or plain_sentence_id(name) in wanted:
            missing.pop(plain_sentence_id(name), None)
            if corpus.admits(found := item.sentence()):
                yield found
    if missing:
        first_ids = [item.segment.id or "" for item in islice(corpus.items(), 3)]
        advice = f"Its ids begin: {', '.join(first_ids)}." if first_ids else "It is empty."
        raise ArbologError(f"the corpus has no sentence {listing(list(missing.values()))}", advice)

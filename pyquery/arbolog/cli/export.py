"""`arbolog export`."""

import shlex
from collections import Counter
from pathlib import Path
from typing import Annotated, BinaryIO, cast

import typer

from arbolog.cli.inputs import CORPUS, inputs_of, refuse_overwriting
from arbolog.cli.options import (
    Output,
    binary_output,
    reading_a_corpus,
)
from arbolog.corpus.loader import Corpus
from arbolog.engine.library import prolog_folder
from arbolog.errors import ArbologError, counted
from arbolog.formats.base import Format, Writer
from arbolog.formats.exporting import Exporting
from arbolog.formats.registry import WRITABLE, format_by_extension, format_named
from arbolog.query.facts_file import write_facts
from arbolog.report.corpus import listing
from arbolog.report.terminal import note, warn

PROLOG = "prolog"
_NAMES = ", ".join([*(format.name for format in WRITABLE), PROLOG])


def target_format(name: str, output: Path | None, among: tuple[Format, ...]) -> Format | None:
    return format_named(name, among) if name else format_by_extension(str(output or ""), among)


@reading_a_corpus(in_place=CORPUS)
def export(
    corpus: Corpus,
    to: Annotated[str, typer.Option(metavar="FORMAT", help=f"One of {_NAMES}.")] = "",
    output: Output = None,
) -> None:
    """Write the same trees in another format, and say what it cannot hold."""
    if to == PROLOG or (not to and output and output.suffix == ".pl"):
        refuse_overwriting([output], inputs_of(corpus))
        with binary_output(output) as stream:
            write_facts(corpus, stream)
        note(
            f"Load it with: swipl -p arbolog={shlex.quote(str(prolog_folder()))} {output or 'FILE'}"
        )
        return
    if (format := target_format(to, output, WRITABLE)) is None:
        raise ArbologError("which format is wanted?", f"Name one with --to: {_NAMES}.")
    in_other_formats = (s.name for s in corpus.sources if s.format != format.name)
    refuse_overwriting([output], dict.fromkeys(in_other_formats, CORPUS))
    with binary_output(output) as stream:
        lost, ids = _write(corpus, format, stream)
    if lost:
        amounts = ", ".join(f"{what} ({count:,})" for what, count in lost.most_common())
        warn(f"{format.title} cannot hold, or holds in a changed form: {amounts}")
    if lost["phrases"]:
        note("`arbolog convert` turns phrases into dependencies.")
    if repeated := [name for name, count in ids.items() if count > 1]:
        warn(f"several sentences in the result have the same id: {listing(repeated)}")
    note(f"Wrote {counted(ids.total(), 'sentence')} as {format.title}")


def _write(corpus: Corpus, format: Format, output: BinaryIO) -> tuple[Counter[str], Counter[str]]:
    """Returns what the format could not hold, and how often each sentence id was written."""
    writer, lost, ids = cast(Writer, format.writer), Counter[str](), Counter[str]()
    output.write(writer.header.encode())
    for written, own_losses in corpus.map(Exporting(format.name)):
        lost.update(own_losses)
        ids.update(name for name, _ in written)
        output.write("".join(text for _, text in written).encode())
    output.write(writer.footer.encode())
    return lost, ids

"""`arbolog patch apply`."""

from pathlib import Path
from typing import Annotated

import typer

from arbolog.cli.options import binary_output, corpus_command
from arbolog.cli.targets import output_files
from arbolog.corpus.loader import Corpus
from arbolog.corpus.rewriting import write_corrected
from arbolog.errors import counted
from arbolog.report.terminal import note, warn


@corpus_command
def apply(
    corpus: Corpus,
    output: Annotated[
        Path,
        typer.Option("--output", "-o", help="A file; for several files or a folder, a folder."),
    ],
    reverse: Annotated[bool, typer.Option("--reverse", help="Undo the patches.")] = False,
) -> None:
    """Write the corrected treebank, in its own format and otherwise unchanged."""
    targets = output_files(corpus, output)
    corpus.validate()
    for number, target in enumerate(targets):
        with binary_output(target) as stream:
            write_corrected(corpus, number, stream)
    corrected = corpus.patching.corrected.values()
    if heads := sum(len(sentence.manual_heads) for sentence in corrected):
        warn(f"no format holds the {counted(heads, 'manual head')}: give `convert` the patch too")
    what = output if len(targets) == 1 else f"{counted(len(targets), 'file')} to {output}"
    note(f"Wrote {what}, with {counted(len(corrected), 'corrected sentence')}")

"""`arbolog patch apply`."""

from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

from arbolog.cli.options import binary_output, corpus_command, is_standard_output
from arbolog.corpus.loader import Corpus
from arbolog.corpus.rewriting import write_corrected
from arbolog.errors import ArbologError, counted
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
    targets = _targets(corpus, output)
    corpus.validate()
    for number, target in enumerate(targets):
        with binary_output(target) as stream:
            write_corrected(corpus, number, stream)
    corrected = corpus.patching.corrected.values()
    if heads := sum(len(sentence.manual_heads) for sentence in corrected):
        warn(f"no format holds the {counted(heads, 'manual head')}: give `convert` the patch too")
    what = output if len(targets) == 1 else f"{counted(len(targets), 'file')} to {output}"
    note(f"Wrote {what}, with {counted(len(corrected), 'corrected sentence')}")


def _targets(corpus: Corpus, output: Path) -> list[Path]:
    if len(corpus.sources) == 1 and not (corpus.has_folder or output.is_dir()):
        return [output]
    if is_standard_output(output) or output.is_file():
        cause = "the corpus is a folder or several files, so the output must be a folder"
        raise ArbologError(cause, "Name one; or join the files with `arbolog export --patch`.")
    targets = [output / source.relative for source in corpus.sources]
    if clashes := [target for target, count in Counter(targets).items() if count > 1]:
        advice = "Name their common folder as the corpus, or apply the patch to each by itself."
        raise ArbologError(f"two files would both be written to {clashes[0]}", advice)
    return targets

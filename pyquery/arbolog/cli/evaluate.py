"""`arbolog evaluate`."""

from typing import Annotated

import typer

from arbolog.cli import scoring as shared
from arbolog.cli.options import (
    Encoding,
    Jobs,
    Output,
    Scheme,
    SkipInvalid,
    SourceFormat,
    text_output,
)
from arbolog.cli.output_formats import TableFormat
from arbolog.corpus.loader import Options
from arbolog.errors import ArbologError
from arbolog.report.records import write_jsonl


def evaluate(
    paths: Annotated[
        list[str],
        typer.Argument(metavar="CONVERSION...", help="Dependency versions of the same text."),
    ],
    transform: Annotated[
        list[str] | None,
        typer.Option(
            metavar="NAME",
            help="Also train on transformed trees: coordination, verb-groups, or both with a "
            "comma between. Repeatable.",
            show_default=False,
        ),
    ] = None,
    marks: Annotated[
        str, typer.Option(metavar="NAME", help="As in `transform`.", show_default=False)
    ] = "",
    test_percent: Annotated[
        int, typer.Option(metavar="N", min=1, max=99, help="How much to hold out, at the end.")
    ] = 10,
    iterations: Annotated[int, typer.Option(metavar="N", min=1, help="Passes of training.")] = 10,
    parser_option: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME=VALUE", help="For UDPipe. Repeatable.", show_default=False),
    ] = None,
    punctuation: shared.Punctuation = True,
    subtypes: shared.Subtypes = False,
    format: TableFormat = "text",
    output: Output = None,
    patch: shared.Patches = None,
    source_format: SourceFormat = "",
    encoding: Encoding = "",
    scheme: Scheme = "",
    skip_invalid: SkipInvalid = False,
    jobs: Jobs = None,
) -> None:
    """Judge conversions by how well a parser, UDPipe, learns them."""
    from arbolog.dependency.compare.alignment import align
    from arbolog.dependency.compare.scores import Scoring
    from arbolog.dependency.evaluate.experiment import Trees, run_experiment, split
    from arbolog.dependency.evaluate.udpipe import parser_options, require_udpipe
    from arbolog.dependency.evaluate.variants import Variant, variant_named
    from arbolog.report import evaluation as report
    from arbolog.report.scores import report_gaps

    require_udpipe()
    if marks and not any("coordination" in name for name in transform or ()):
        raise ArbologError("--marks is for coordination", "Add --transform coordination.")
    variants = [Variant(), *(variant_named(name, marks) for name in transform or ())]
    settings = parser_options(iterations, parser_option or ())
    options = Options(patch or (), source_format, encoding, scheme, jobs or 0, False, skip_invalid)
    corpora = shared.open_each(paths, [options] * len(paths), output)
    inputs = []
    for path, corpus in zip(paths, corpora, strict=True):
        trees = [tree for shard in corpus.map(Trees()) for tree in shard]
        kept = shared.usable(path, corpus, [parse for _, parse in trees], gold=True)
        inputs.append([trees[at] for at in kept])
    alignment = align(paths, [[parse for _, parse in trees] for trees in inputs])
    report_gaps(paths[0], alignment.gaps)
    conversions = [
        [trees[at][0] for at in kept]
        for trees, kept in zip(inputs, alignment.positions, strict=True)
    ]
    parts = split([inputs[0][at][1] for at in alignment.positions[0]], test_percent)
    scoring, trained = Scoring(punctuation, subtypes), len(parts.training)
    # Opened first: a path that cannot be written should not cost an hour of training.
    with text_output(output) as stream:
        progress = report.report_training
        rows = list(
            run_experiment(paths, conversions, variants, parts, settings, scoring, progress)
        )
        if format == "text":
            report.write_evaluation(rows, trained, scoring, stream)
        elif format == "jsonl":
            write_jsonl(report.evaluation_records(rows, trained), stream)
        else:
            shared.write_rows(report.evaluation_records(rows, trained), format, stream)
    raise shared.exit_for(corpora)

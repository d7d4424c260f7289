"""Annotation schemes: recognising one by its labels, and the packs that suit it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from arbolog.corpus.sources import Source
from arbolog.errors import ArbologError, located, suggestion
from arbolog.formats.parsing import parse_sentence
from arbolog.model.sentence import Node

UNKNOWN = "unknown"
_SAMPLE_NODES = 150


@dataclass(frozen=True)
class Scheme:
    name: str
    packs: tuple[str, ...]
    #: Its commonest tags, categories and edge labels: most labels of any sample are among them.
    labels: str = ""


SCHEMES = (
    Scheme(
        "tiger",
        ("structure", "heads", "tiger"),
        "NN NE ART ADJA ADJD ADV APPR APPRART CARD KON KOUS PPER PRF PIS PIAT PDS PRELS PPOSAT "
        "PROAV PTKNEG PTKZU PTKVZ VVFIN VAFIN VMFIN VVINF VVPP VAINF $. $, $( "
        "S VP NP PP AP AVP PN MPN CNP CS VZ "
        "NK HD MO SB AC CJ CD OC OA DA MNR PD AG GR CP NG PNC PM OP RC JU SVP",
    ),
    Scheme(UNKNOWN, ("structure",)),
)


def scheme_named(name: str) -> Scheme:
    for scheme in SCHEMES:
        if scheme.name == name:
            return scheme
    raise ArbologError(f"there is no scheme {name!r}", suggestion(name, [s.name for s in SCHEMES]))


def with_schemes(sources: Sequence[Source], forced: str = "") -> list[Source]:
    """Each source with its scheme. A file too small to tell follows the others of its format."""
    if forced:
        return [replace(source, scheme=scheme_named(forced).name) for source in sources]
    samples = [list(_sample(source)) for source in sources]
    found = [_best_scheme(sample) for sample in samples]
    votes: dict[str, Counter[str]] = {}
    for source, scheme, sample in zip(sources, found, samples, strict=True):
        votes.setdefault(source.format, Counter())[scheme] += len(sample)
    return [
        replace(source, scheme=votes[source.format].most_common(1)[0][0])
        if scheme == UNKNOWN and len(sample) < _SAMPLE_NODES / 5
        else replace(source, scheme=scheme)
        for source, scheme, sample in zip(sources, found, samples, strict=True)
    ]


def _sample(source: Source) -> Iterator[Node]:
    count = 0
    for segment in source.segments(chunk_size=1 << 16):
        if segment.id is not None:
            with located(source.name):
                nodes = parse_sentence(source.reader, segment).nodes
            yield from nodes
            count += len(nodes) or 1
            if count >= _SAMPLE_NODES:
                return


def _best_scheme(sample: list[Node]) -> str:
    """Tags and edge labels must both fit: TüBa-D/Z, for one, shares only its tags with TIGER."""
    layers = [
        [node.tag for node in sample if node.tag],
        [node.edge for node in sample if node.edge],
    ]

    def fit(scheme: Scheme) -> float:
        known = set(scheme.labels.split())
        shares = (sum(label in known for label in layer) / len(layer) for layer in layers if layer)
        return min(shares, default=0)

    best = max(SCHEMES, key=fit)
    return best.name if fit(best) >= 0.6 else UNKNOWN

"""Actions are corrections without their old values, as rules' fixes and users give them."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import count

from arbolog.errors import ArbologError
from arbolog.model.sentence import FIRST_PHRASE, Sentence
from arbolog.patch.corrections import ACCEPT, CHANGES, NODES, PRESENT, Correction
from arbolog.patch.places import MisfitError, Places
from arbolog.patch.syntax import Token, node_value, parse_correction, tokens_of

EXAMPLES = "tag 3 NN; edge 500 SB; parent 3 501; wrap NP OA 3 4; delete 500; root 502"


def guarded(sentence: Sentence, actions: Iterable[str], reason: str) -> list[Correction]:
    """Full corrections that expect what the sentence has, less those that change nothing."""
    places = Places(sentence.copy())
    corrections = []
    try:
        for action in actions:
            tokens, own_reason = tokens_of(action.strip())
            for step in _steps(places, tokens, action) if tokens else ():
                if step.old != step.new:
                    step = replace(places.normalised(step), operation=step.operation)
                    corrections.append(replace(step, reason=own_reason or reason))
                    with suppress(KeyError, ValueError):  # Applying it will say what is wrong.
                        places.write(step.operation, step.place, step.new)
    except MisfitError as misfit:
        raise ArbologError(str(misfit), "The ids are those at the left of the tree.") from misfit
    return corrections


def _steps(places: Places, tokens: list[Token], action: str) -> Iterator[Correction]:
    keyword, *rest = (token.text for token in tokens)
    short = places.sentence.short_id
    if keyword in CHANGES and len(rest) == len(CHANGES[keyword]) + 1:
        yield _change(places, keyword, tuple(rest[:-1]), tokens[-1].value)
    elif keyword in CHANGES and not {"->", "→"} & set(rest):
        usage = " ".join([keyword, *CHANGES[keyword], "NEW"])
        raise ArbologError(f"cannot read {action!r}", f"Write `{usage}`.")
    elif keyword == "wrap" and len(rest) >= 3:
        yield from _wrapping(places, rest[0], tokens[2].value, [*map(short, rest[2:])])
    elif keyword == "delete" and (len(rest) == 1 or (len(rest) == 2 and rest[0] in NODES)):
        yield from _deletion(places, short(rest[-1]))
    elif keyword in ("wrap", ACCEPT):
        raise ArbologError(f"cannot read {action!r}", f"Examples: {EXAMPLES}")
    else:
        yield parse_correction(action)


def _change(places: Places, operation: str, place: tuple[str, ...], new: str) -> Correction:
    step = places.normalised(Correction(operation, place, "", new))
    return replace(step, operation=operation, old=places.read(step.operation, step.place))


def _wrapping(places: Places, category: str, edge: str, names: list[str]) -> Iterator[Correction]:
    """A new phrase over these nodes, where the first of them was."""
    sentence = places.sentence
    taken = {sentence.short_id(node.id) for node in sentence.nodes}
    new = next(str(n) for n in count(FIRST_PHRASE) if str(n) not in taken)
    fields = {"cat": category, "edge": edge, "parent": str(places.read("parent", (names[0],)))}
    root = places.read("root", ())
    yield Correction("phrase", (new,), "", node_value("phrase", fields))
    for name in names:
        yield _change(places, "parent", (name,), new)
    if root in names:
        yield Correction("root", (), root, new)


def _deletion(places: Places, name: str) -> Iterator[Correction]:
    """The node's daughters go to its parent, and its secondary edges go with it."""
    sentence, doomed = places.sentence, places.node(name)
    short = sentence.short_id
    daughters = [short(node.id) for node in sentence.nodes if node.parent == doomed.id]
    if daughters and sentence.root == doomed.id:
        yield Correction("root", (), name, daughters[0])
    for daughter in daughters:
        yield _change(places, "parent", (daughter,), short(doomed.parent))
    for node in sentence.nodes:
        for label, parent in node.secondary:
            if doomed.id in (node.id, parent):
                yield Correction("secondary", (short(node.id), label, short(parent)), PRESENT, "")
    yield Correction(doomed.kind, (name,), places.description(doomed), "")

"""The node ids inside a correction."""

from collections.abc import Callable
from dataclasses import replace

from arbolog.formats.conll.columns import format_deps, parse_deps
from arbolog.model.sentence import ROOT, Link
from arbolog.patch.corrections import ACCEPT, EDGES, TEXT, Correction, Value

NODE_VALUED = ("parent", "root", "head", "resolved-head")
#: Which parts of an operation's place are node ids, where that is not just the first.
_ID_POSITIONS: dict[str, tuple[int, ...]] = {
    **dict.fromkeys(EDGES, (0, 2)),
    **dict.fromkeys(("root", "property", "comment", TEXT), ()),
    "token": (0, 1),
    ACCEPT: (1,),
}


def with_ids(correction: Correction, rename: Callable[[str], str]) -> Correction:
    """The correction with every node id in it renamed."""
    operation = correction.operation

    def renamed(name: str) -> str:
        return name if name in ("", ROOT) else rename(name)

    def value(old: Value) -> Value:
        if not isinstance(old, str):
            return tuple((k, renamed(v) if k in ("parent", "after") else v) for k, v in old)
        if operation == "deps":
            return format_deps(Link(label, renamed(parent)) for label, parent in parse_deps(old))
        return renamed(old) if operation in NODE_VALUED else old

    positions = _ID_POSITIONS.get(operation, (0,))
    place = tuple(renamed(x) if at in positions else x for at, x in enumerate(correction.place))
    return replace(correction, place=place, old=value(correction.old), new=value(correction.new))


def ids_in(correction: Correction) -> list[str]:
    found: list[str] = []

    def note(name: str) -> str:
        found.append(name)
        return name

    with_ids(correction, note)
    return found

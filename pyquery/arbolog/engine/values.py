"""Prolog's answers as Python values. The other side is `pl/bridge/values.pl`."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import TypeAlias


@dataclass(frozen=True)
class NodeRef:
    sentence: str
    id: str
    label: str
    text: str
    file: str
    line: int

    def __str__(self) -> str:
        return f"{self.sentence} {self.id} {self.label}: {self.text}"


@dataclass(frozen=True)
class SentenceRef:
    id: str
    text: str
    file: str
    line: int

    def __str__(self) -> str:
        return f"{self.id}: {self.text}"


Value: TypeAlias = "NodeRef | SentenceRef | int | float | str | list[Value] | None"


def decode(cells: Iterable[str]) -> Iterator[Value]:
    rest = iter(cells)
    for kind in rest:
        yield _value(kind, rest)


def _value(kind: str, cells: Iterator[str]) -> Value:
    match kind:
        case "text":
            return next(cells)
        case "integer":
            return int(next(cells))
        case "float":
            return float(next(cells))
        case "list":
            return [_value(next(cells), cells) for _ in range(int(next(cells)))]
        case "node":
            sentence, name, label, text, file, line = (next(cells) for _ in range(6))
            return NodeRef(sentence, name, label, text, file, int(line))
        case "sentence":
            return SentenceRef(next(cells), next(cells), next(cells), int(next(cells)))
    return None


def as_text(value: Value) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(as_text, value))}]"
    return "_" if value is None else str(value)


def quoted_atom(text: str) -> str:
    """Prolog source for the atom with this text, whatever is in it."""
    escaped = (c if c.isprintable() and c not in "'\\" else f"\\x{ord(c):x}\\" for c in text)
    return f"'{''.join(escaped)}'"

"""What a patch holds.

Every correction names one place in a sentence, the value it expects there and the value it puts
there. So it can be applied, recognised as already made, or reversed, all in one way.
"""

from dataclasses import dataclass, field, replace
from typing import Literal

#: A label or id; or the fields of a node or edge that exists. "" is none, or does not exist.
Value = str | tuple[tuple[str, str], ...]
PRESENT: Value = (("present", "yes"),)

#: Operations that change a value, and what names the place of that value.
CHANGES = {
    "tag": ("NODE",),
    "cat": ("PHRASE",),
    "xpos": ("WORD",),
    "edge": ("NODE",),
    "morph": ("WORD",),
    "lemma": ("WORD",),
    "form": ("WORD",),
    "parent": ("NODE",),
    "attribute": ("NODE", "NAME"),
    "root": (),
    "head": ("PHRASE",),
    "resolved-head": ("PHRASE",),
}
_TERMINAL_FIELDS = ("after", "form", "lemma", "tag", "xpos", "morph", "edge", "parent")
#: Nodes that can be added and deleted, and the fields that describe them.
NODES = {
    "phrase": ("cat", "morph", "edge", "parent"),
    "word": _TERMINAL_FIELDS,
    "empty": _TERMINAL_FIELDS,
}
#: Edges that can be added and deleted, as CHILD LABEL PARENT.
EDGES = ("secondary", "stray-edge")


@dataclass(frozen=True)
class Correction:
    operation: str
    place: tuple[str, ...]
    old: Value
    new: Value
    reason: str = ""
    file: str = field(default="", compare=False)
    line: int = field(default=0, compare=False)

    def reversed(self) -> "Correction":
        return replace(self, old=self.new, new=self.old)

    @property
    def changes_words(self) -> bool:
        return self.operation in ("form", "word")


@dataclass
class Entry:
    """The corrections for one sentence, and how to find it."""

    sentence: str
    source: str = ""
    words: str = ""
    corrections: list[Correction] = field(default_factory=list)
    file: str = field(default="", compare=False)
    line: int = field(default=0, compare=False)


Status = Literal["applicable", "already made", "stale", "conflict", "held back", "elsewhere"]


@dataclass(frozen=True)
class Outcome:
    correction: Correction
    sentence: str
    status: Status
    detail: str = ""

    @property
    def failed(self) -> bool:
        return self.status in ("stale", "conflict", "held back")

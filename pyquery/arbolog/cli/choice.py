"""Choosing from a numbered list."""

import re
from collections.abc import Container

from arbolog.errors import ArbologError


class Choice(Container[int]):
    def __init__(self, take: str, leave: str) -> None:
        self._taken, self._left = _ranges(take), _ranges(leave)

    def __contains__(self, number: object) -> bool:
        is_taken = not self._taken or any(number in span for span in self._taken)
        return is_taken and not any(number in span for span in self._left)


def _ranges(text: str) -> list[range]:
    spans = [
        re.fullmatch(r"\s*([0-9]+)(?:-([0-9]+))?\s*", part) for part in text.split(",") if part
    ]
    if not all(spans):
        raise ArbologError(f"cannot read the numbers {text!r}", "Write them as in 1,4-6.")
    return [range(int(span[1]), int(span[2] or span[1]) + 1) for span in spans if span]

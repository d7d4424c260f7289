"""The numbering of words, multiword tokens and empty nodes."""

import re
from collections.abc import Iterator

from arbolog.formats.conll.lint.rows import ID, Row
from arbolog.model.sentence import Fault

_NUMBER = "[1-9][0-9]{0,8}"
_ID = re.compile(rf"{_NUMBER}(?:[-.]{_NUMBER})?|0\.{_NUMBER}")


def id_faults(rows: list[Row]) -> Iterator[Fault]:
    words = last_word = empties = 0
    in_sequence = True
    tokens: list[tuple[int, int, Row]] = []
    for row in rows:
        name = row.cells[ID]
        if name == str(words + 1):
            words = last_word = words + 1
            empties = 0
        elif not _ID.fullmatch(name):
            yield row.fault("invalid-word-id", f"{name[:30]!r} is not an id like 1, 1-2 or 1.1")
            words += row.kind == "word"
        elif row.kind == "word":
            words, last_word, empties = words + 1, int(name), 0
            if in_sequence:
                yield row.fault("word-id-sequence", f"word {words} has the id {name}")
            in_sequence = False
        elif row.kind == "token":
            first, last = map(int, name.split("-"))
            if first <= last_word:
                message = f"the token {name} comes after word {last_word}"
                yield row.fault("misplaced-word-interval", message)
            else:
                tokens.append((first, last, row))
        else:
            empties += 1
            if name != f"{last_word}.{empties}":
                message = f"the empty node {name} stands in the place of {last_word}.{empties}"
                yield row.fault("misplaced-empty-node", message)
            elif tokens and tokens[-1][0] > last_word:
                message = f"the empty node {name} parts a multiword token from its first word"
                yield row.fault("misplaced-empty-node", message)
    if last_word > words:
        yield rows[-1].fault("word-interval-out", f"ids run to {last_word}, in {words} words")
    yield from _range_faults(tokens, words)


def _range_faults(tokens: list[tuple[int, int, Row]], words: int) -> Iterator[Fault]:
    covered = 0
    for first, last, row in sorted(tokens, key=lambda token: token[0]):
        shown = f"the token {first}-{last}"
        if last < first:
            yield row.fault("reversed-word-interval", f"{shown} ends before it starts")
        elif last > words:
            yield row.fault("word-interval-out", f"{shown} runs past the last word, {words}")
        else:
            if first <= covered:
                message = f"{shown} shares word {first} with another token"
                yield row.fault("overlapping-word-intervals", message)
            covered = max(covered, last)

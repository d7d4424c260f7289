"""Recognising corrections in a file whose nodes were renumbered when they were written.

Most formats number nodes by their position, so adding a word moves the ids of all later ones.
"""

from collections.abc import Mapping

from arbolog.model.sentence import Link, Sentence
from arbolog.patch.applying import undone
from arbolog.patch.corrections import Entry


def renamed(sentence: Sentence, names: Mapping[str, str]) -> Sentence:
    result = sentence.copy()
    for node in result.nodes:
        node.id, node.parent = names.get(node.id, node.id), names.get(node.parent, node.parent)
        node.secondary = tuple(Link(label, names.get(p, p)) for label, p in node.secondary)
    result.root = names.get(result.root, result.root)
    return result


def _word_numbering(entry: Entry) -> dict[str, str]:
    """The patch's id for each word number of the written result."""
    ids = [str(number) for number in range(1, len(entry.words.split()) + 1)]
    for correction in entry.corrections:
        if correction.operation != "word":
            continue
        if isinstance(correction.new, tuple):
            after = dict(correction.new).get("after", "")
            ids.insert(ids.index(after) + 1 if after in ids else 0, correction.place[0])
        elif correction.place[0] in ids:
            ids.remove(correction.place[0])
    return {str(number): name for number, name in enumerate(ids, 1)}


def before_corrections(sentence: Sentence, entry: Entry) -> Sentence | None:
    """The sentence that `entry` was written for, if this one is its result."""
    numberings: list[dict[str, str]] = [{}]
    if any(correction.operation == "word" for correction in entry.corrections):
        numberings.append(_word_numbering(entry))
    for numbering in numberings:
        before = undone(renamed(sentence, numbering), entry.corrections)
        if before and entry.words in ("", before.plain_text):
            return before
    return None

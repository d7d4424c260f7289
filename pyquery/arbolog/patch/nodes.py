"""Where a sentence's nodes are, in terms that do not depend on their ids.

Ids differ between formats and releases, and most formats renumber their nodes when one is added.
So an entry can say where its nodes are: a word by its number, a phrase as `NP:3-4`.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

from arbolog.model.sentence import Sentence, terminal_numbers
from arbolog.model.tree import Tree
from arbolog.patch.context import Context, tree_code
from arbolog.patch.corrections import Correction, Entry, State
from arbolog.patch.references import ids_in


def node_places(sentence: Sentence) -> dict[str, str]:
    """By short id. Of phrases that would have the same place, each lower one gets a `'` more."""
    if sentence.fatal_fault:
        return {}
    places = dict(zip((n.id for n in sentence.terminals), terminal_numbers(sentence), strict=True))
    if sentence.phrases:
        tree, seen = Tree(sentence), Counter[str]()
        for node in tree.order:
            if node.kind == "phrase":
                place = f"{node.tag}:{tree.first[node.id]}-{tree.last[node.id]}"
                places[node.id] = place + "'" * seen[place]
                seen[place] += 1
    return {sentence.short_id(name): place for name, place in places.items()}


def shared_place(place: str) -> str:
    """What only their order tells apart: phrases over the same words, or empties in a row."""
    return place.rstrip("'") if ":" in place else "".join(place.partition(".")[:2])


def state_of(
    sentence: Sentence, corrections: Iterable[Correction], context: Context | None = None
) -> State:
    """With each node go all that share its place, so that one more or fewer will be noticed."""
    places = node_places(sentence)
    named = (sentence.short_id(name) for correction in corrections for name in ids_in(correction))
    shared = {shared_place(places[name]) for name in named if name in places}
    nodes = {
        name: place
        for name, place in places.items()
        if shared_place(place) in shared and (place != name or "." in place)
    }
    words, length = sentence.plain_text, len(sentence.words)
    if context:
        length *= length != len(words.split())
        context = replace(context, tree=tree_code(sentence), length=length)
    return State(sentence.id, words, nodes, context)


def entry_for(
    sentence: Sentence,
    corrected: Sentence,
    corrections: Sequence[Correction],
    source: str,
    context: Context | None,
) -> Entry:
    """An entry that can find its sentence and nodes again, before and after it is applied."""
    entry = Entry(State(""), source, list(corrections))
    entry.before = state_of(sentence, entry.changes, context)
    after = state_of(corrected, entry.changes)
    if entry.changes and after != replace(entry.before, context=None):
        entry.after = after
    return entry

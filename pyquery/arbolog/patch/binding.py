"""Tying an entry's node ids to a sentence's nodes.

Ids differ between formats and releases, and most formats renumber their nodes when one is added.
So an entry can say where its nodes are: a word by its number, a phrase as `NP:3-4`.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

from arbolog.model.sentence import Sentence, terminal_numbers
from arbolog.model.tree import Tree
from arbolog.patch.corrections import NODES, TEXT, Correction, Entry, State
from arbolog.patch.places import Places
from arbolog.patch.references import ids_in, with_ids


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


def state_of(sentence: Sentence, corrections: Iterable[Correction]) -> State:
    places = node_places(sentence)
    named = (sentence.short_id(name) for correction in corrections for name in ids_in(correction))
    nodes = {name: places[name] for name in named if places.get(name, name) != name}
    return State(sentence.id, sentence.plain_text, nodes)


def entry_for(
    original: Sentence,
    corrected: Sentence,
    corrections: Sequence[Correction],
    source: str,
    earlier: Sequence[Correction] = (),
) -> Entry:
    """An entry that can find its sentence and nodes again, before and after it is applied."""
    entry = Entry(state_of(original, corrections), source, list(corrections))
    changes = [*earlier, *entry.changes]
    after = state_of(corrected, changes)
    if entry.changes and after != state_of(original, changes):
        entry.after = after
    return entry


def bound(entry: Entry, sentence: Sentence) -> list[Correction]:
    """The entry's changes, in the ids that this sentence has."""
    changes = [with_ids(correction, sentence.short_id) for correction in entry.changes]
    if not (entry.before.nodes or entry.after):
        return changes
    at_place = {place: name for name, place in node_places(sentence).items()}
    added = {c.place[0]: c.new for c in changes if c.operation in NODES and not c.old}
    names = {name: at_place.get(place, name) for name, place in entry.before.nodes.items()}

    def actual(name: str) -> str:
        return names.get(name) or (name if name in added else at_place.get(name, name))

    if entry.after:
        _free_added_ids(added.keys(), changes, names, sentence)
    return [with_ids(correction, actual) for correction in changes]


def _free_added_ids(
    added: Iterable[str], changes: list[Correction], names: dict[str, str], sentence: Sentence
) -> None:
    """The id of a node to add may be another's by now. An empty one may just be there already."""
    places, taken = Places(sentence), {sentence.short_id(node.id) for node in sentence.nodes}
    there = {
        c.place[0]
        for c in changes
        if c.operation == "empty" and places.read("empty", c.place) == c.new
    }
    for name in added:
        if name in taken and name not in names and name not in there:
            free = name
            while free in taken:
                free = str(int(free) + 1) if free.isdigit() and int(free) >= 500 else f"{free}a"
            names[name] = free
            taken.add(free)


def _state_after(entry: Entry) -> State:
    """For an entry written by hand, this is worked out from its `words` line."""
    if entry.after:
        return entry.after
    forms = {str(at): word for at, word in enumerate(entry.before.words.split(), 1)}
    ids = list(forms)
    for change in entry.changes:
        name = change.place[0].rpartition("_")[2] if change.place else ""
        if change.operation == "form" and name in forms:
            forms[name] = str(change.new)
        elif change.operation == "word" and isinstance(change.new, tuple):
            fields = dict(change.new)
            after = fields.get("after", "").rpartition("_")[2]
            ids.insert(ids.index(after) + 1 if after in ids else 0, name)
            forms[name] = fields["form"]
        elif change.operation == "word" and name in ids:
            ids.remove(name)
    moved = {name: str(at) for at, name in enumerate(ids, 1) if name != str(at)}
    words = " ".join(" ".join(forms[name] for name in ids).split())
    return State(entry.before.sentence, words, entry.before.nodes | moved)


def reversed_entry(entry: Entry) -> Entry:
    """What undoes an entry. Accepted findings are no changes, and are left out."""
    undoing = [change.reversed() for change in reversed(entry.changes)]
    after = _state_after(entry)
    renumbers = entry.after or any(change.operation == "word" for change in undoing)
    original = entry.before if renumbers or after != entry.before else None
    return replace(entry, before=after, corrections=undoing, after=original)


def merged(entries: Iterable[Entry]) -> list[Entry]:
    """Entries about one sentence as one, at the place of the first."""
    found: dict[object, Entry] = {}
    for entry in entries:
        is_text = any(correction.operation == TEXT for correction in entry.corrections)
        key = id(entry) if is_text else entry.key
        if first := found.get(key):
            before = replace(first.before, nodes=entry.before.nodes | first.before.nodes)
            # Each `becomes` covers all changes up to its own, so the last one counts.
            after = entry.after or (first.after and replace(first.after))
            if after and not entry.after:
                after.nodes = entry.before.nodes | after.nodes
            corrections = first.corrections + entry.corrections
            entry = replace(first, before=before, corrections=corrections, after=after)
        found[key] = entry
    return [entry for entry in found.values() if entry.corrections]

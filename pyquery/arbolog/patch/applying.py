"""Applying corrections to one sentence: all of them, or none."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from arbolog.model.sentence import Sentence
from arbolog.model.validity import TREE_FAULTS, tree_faults
from arbolog.patch.corrections import NODES, Correction, Outcome, Value
from arbolog.patch.places import MisfitError, Places
from arbolog.patch.syntax import spelt


def apply_corrections(
    sentence: Sentence,
    corrections: Sequence[Correction],
    rederive: Callable[[Sentence, Sentence], None] | None = None,
    *,
    must_be_tree: bool = True,
) -> tuple[Sentence, list[Outcome]]:
    """The corrected copy, or `sentence` itself if nothing changed, and what became of each."""
    places = Places(sentence.copy())
    steps = [places.normalised(correction) for correction in corrections]
    outcomes = [
        replace(_step(places, steps, at), correction=correction)
        for at, correction in enumerate(corrections)
    ]
    if failure := next((outcome for outcome in outcomes if outcome.failed), None):
        culprit = f"{failure.correction.file}:{failure.correction.line}"
        return sentence, _held_back(outcomes, f"the correction at {culprit} does not apply")
    if places.sentence == sentence:
        return sentence, outcomes
    if rederive:
        rederive(sentence, places.sentence)
    if must_be_tree and (problem := _why_not_a_tree(places.sentence, sentence)):
        return sentence, _held_back(outcomes, f"the result would not be a tree: {problem}")
    return places.sentence, outcomes


def _held_back(outcomes: list[Outcome], why: str) -> list[Outcome]:
    return [
        replace(outcome, status="held back", detail=why)
        if outcome.status == "applicable"
        else outcome
        for outcome in outcomes
    ]


def _step(places: Places, steps: Sequence[Correction], at: int) -> Outcome:
    step, name = steps[at], places.sentence.id
    try:
        found = places.read(step.operation, step.place)
        if found != step.new and found == step.old:
            places.write(step.operation, step.place, step.new)
            return Outcome(step, name, "applicable")
    except MisfitError as misfit:
        return Outcome(step, name, "stale", str(misfit))
    same_place = [s for s in steps if (s.operation, s.place) == (step.operation, step.place)]
    own = next(index for index, other in enumerate(same_place) if other is step)
    if found in _later_values(same_place[own:]) or (
        step.operation == "comment" and found and step.new
    ):
        return Outcome(step, name, "already made")
    for rival in same_place[:own]:
        if rival.new == found:
            detail = f"{rival.file}:{rival.line} changes the same value to {spelt(rival.new)}"
            return Outcome(step, name, "conflict", detail)
    return Outcome(step, name, "stale", _mismatch(step, found))


def _later_values(chain: Sequence[Correction]) -> list[Value]:
    """What a correction puts in its place, and what the ones that build on it make of that."""
    values = [chain[0].new]
    for later in chain[1:]:
        if later.old == values[-1]:
            values.append(later.new)
    return values


def _mismatch(step: Correction, found: Value) -> str:
    if step.operation in NODES and not step.old:
        return f"the id {step.place[0]} is taken, by {spelt(found)}"
    return f"expected {spelt(step.old)}, found {spelt(found)}"


def _why_not_a_tree(new: Sentence, old: Sentence) -> str:
    """Also renews the faults of `new`."""
    new.faults = [f for f in old.faults if f.kind not in TREE_FAULTS] + tree_faults(new)
    if fault := new.fatal_fault:
        return fault.message
    by_id = {node.id: node for node in new.nodes}
    for (_, phrase), daughter in new.manual_heads.items():
        if daughter not in by_id or by_id[daughter].parent != phrase:
            return f"the head {daughter} is not a daughter of {phrase}"
    if new.root and (parent := by_id[new.root].parent):
        was_inside = any(node.id == old.root == new.root and node.parent for node in old.nodes)
        if not was_inside:
            return f"its root {new.root} hangs from {parent}; add a `root` correction"
    return ""

"""Inducing, tuning and drawing automata."""

from collections import Counter
from itertools import product
from random import Random

import pytest

from arbolog.learning.automata.automaton import END, Automaton
from arbolog.learning.automata.dot import drawing
from arbolog.learning.automata.mdi import induce
from arbolog.learning.automata.tuning import learn, quality
from support import SAMPLE, arbolog

# The last symbol does not tell the state, so no bigram model is this automaton.
KNOWN = Automaton(
    [{"a": 7, "b": 3}, {"a": 2, "b": 5, END: 3}, {"a": 1, "c": 4, END: 5}],
    [{"a": 1, "b": 0}, {"a": 0, "b": 2}, {"a": 1, "c": 2}],
)


def samples(count, seed):
    random, bag = Random(seed), Counter()
    for _ in range(count):
        state, symbols = 0, []
        while (row := KNOWN.counts[state]) and (
            symbol := random.choices([*row], [*row.values()])[0]
        ) != END:
            symbols.append(symbol)
            state = KNOWN.targets[state][symbol]
        bag[tuple(symbols)] += 1
    return bag


@pytest.mark.parametrize("seed", range(3))
def test_mdi_recovers_a_known_automaton(seed):
    found = induce(samples(3000, seed), alpha=0.001)
    for symbols in (s for length in range(6) for s in product("abc", repeat=length)):
        assert found.probability(symbols) == pytest.approx(KNOWN.probability(symbols), abs=0.02)
    assert found.targets == KNOWN.targets


def test_tuning_finds_the_same_automaton():
    assert learn(samples(3000, 7)).targets == KNOWN.targets


def test_alpha_goes_from_the_samples_themselves_to_one_state():
    bag = {("a", "b"): 30, ("b",): 10}
    exact, loose = induce(bag, 1e-9), induce(bag, 100)
    assert [exact.probability(s) for s in (*bag, ("a",))] == [0.75, 0.25, 0]
    assert loose.counts == [{"a": 30, "b": 40, END: 40}]


def test_quality_is_perplexity_and_missed_samples():
    coin = Automaton([{"a": 5000, END: 5000}], [{"a": 0}])
    assert quality(coin, {("a",): 3, ("b",): 1}) == pytest.approx((2, 25), abs=0.01)


def test_smoothing_leaves_no_step_impossible():
    assert KNOWN.probability(("c",)) == 0
    assert 0 < KNOWN.chance(0, "new") < KNOWN.chance(0, "c") < KNOWN.chance(0, "b")
    assert KNOWN.chance(0, "b", without=3) < KNOWN.chance(0, "b") / 3


def test_corpus_text_cannot_break_out_of_a_label():
    dot = drawing({'"]': induce({('x"\\\n&lt;',): 1}, 1)})
    assert r'[label="x\"\\\\n&amp;lt; 0.5"]' in dot
    assert r'label="\"] (alpha 1)"' in dot


def test_arcs_that_are_not_drawn_are_counted():
    dot = drawing({"known": KNOWN}, least=0.25)
    assert "rare arcs not drawn: 2" in dot
    assert dot.count("->") == 5


def test_draw_reaches_words_and_phrases_over_tags_and_relations():
    heads = ("--head", "NN", "--head", "S")
    tags = arbolog("relations", "draw", SAMPLE, *heads).out
    assert all(f"{title}: tags" in tags for title in ("NN, left", "NN, right", "S, daughters"))
    assert '"ART ' in tags
    assert '"SB ' in arbolog("relations", "draw", SAMPLE, *heads, "--over", "relations").out
    refusal = arbolog("relations", "draw", SAMPLE, "--head", "VVFINN", status=2).err
    assert "Did you mean VVFIN?" in refusal

"""What may be cached of a user's pack, and what is said before its code runs."""

import pytest

from arbolog.packs.loading import load_packs
from arbolog.packs.running import reach_of
from support import SAMPLE, arbolog, rule, write


def pack(goal, prolog="", name="p.py"):
    return write(name, f"PROLOG = {prolog!r}\n{rule(goal, scope='sentence')}")


@pytest.mark.parametrize(
    ("goal", "prolog", "reach"),
    [
        ("lemma(N, location)", "", "shard"),
        (
            "odd(N)",
            "% not :- this.\n:- discontiguous odd/1.\nodd(N) :- form(N, '. :- x').",
            "shard",
        ),
        ("word(N), 'loc\\x61\\tion'(N, _, 3)", "", "anything"),
        ("odd(N)", "odd(N) :- \\+ \\+ location(N, _, 3).", "anything"),
        ("word(N)", "/* a list */ :- true.", "anything"),
        ("word(N)", "a. ?- true.", "anything"),
        ("word(N)", "term_expansion(a, b).", "anything"),
        ("word(N), 0 =:= random(2)", "", "anything"),
    ],
)
def test_only_what_depends_on_the_text_alone_is_cached(goal, prolog, reach):
    assert reach_of(load_packs([str(pack(goal, prolog))])[0]) == reach


def test_a_file_that_a_pack_loads_is_read_again():
    own = pack("pos(N, P), unwanted(P)", "/* tags */ :- consult(tags).")
    for tag in ("ART", "NOSUCH"):
        write("tags.pl", f"unwanted('{tag}').")
        assert ("No findings" in arbolog("check", SAMPLE, "--pack", own).out) == (tag == "NOSUCH")


@pytest.mark.parametrize("size", ["small", "large"])
def test_a_slow_rule_is_named_whatever_its_file_is_called(size, large):
    own = pack("word(N), repeat, fail", name="my slow pack.py")
    corpus = large if size == "large" else SAMPLE
    run = arbolog("check", corpus, "--pack", own, "--rule-timeout", "0.3", status=2)
    assert "the rule my slow pack/a was stopped" in run.err


@pytest.mark.parametrize("command", [["check", SAMPLE], ["rules"], ["patch", "suggest", SAMPLE]])
def test_the_packs_of_the_settings_are_named_before_they_run(command):
    write("p.py", f"import sys\nprint('running', file=sys.stderr)\n{rule('pos(N, nosuch)')}")
    write("arbolog.toml", 'packs = ["tiger", "p.py"]')
    said = arbolog(*command, status=None).err
    assert said.index("Running the code in p.py, as arbolog.toml asks") < said.index("running")

import sys
from pathlib import Path

import pexpect
import pytest

from support import COMMAND, SAMPLE, SAMPLE_PATCH, arbolog, write

SECOND_SUBJECT = "node(s4, 501, N), correct(edge(N, 'OA'), 'It is accusative.')"


def shell(*lines, options=(), status=0):
    return arbolog("shell", SAMPLE, *options, stdin="\n".join(lines).encode(), status=status)


@pytest.fixture
def terminal():
    def start():
        arguments = [*COMMAND[1:], "shell", str(SAMPLE)]
        process = pexpect.spawn(sys.executable, arguments, timeout=60, encoding="utf-8")
        process.expect_exact("?- ")
        return process

    return start


def test_piped_goals_go_on_after_an_error():
    overflow = "deep(N) :- M is N + 1, deep(M), word(_)."
    run = shell(
        *("cat(P,", " 'CNP').", "nonsense(.", overflow),
        *("set_prolog_flag(stack_limit, 20_000_000), deep(0).", "count(sentence(_)).", "halt."),
        "word(W).",
        status=1,
    )
    assert "P = s7_500 CNP Obst- und Käsestände" in run.out
    assert run.out.endswith("\n8\n")
    assert "Syntax error" in run.err
    assert "ran out of memory" in run.err


def test_trees_frequencies_concordances_and_patterns_are_one_call():
    run = shell(
        "discontinuous(P), show(P)",
        "freq(C, cat(_, C))",
        "kwic(P, discontinuous(P))",
        "find('CNP < KON=and')",
        "help(adjacent)",
    )
    assert "▶501" in run.out
    assert any(line.split()[::2] == ["4", "PP"] for line in run.out.splitlines())
    assert "⟦Den Kuchen⟧ hat die Bäckerin ⟦schon gebacken⟧" in run.out
    assert "And = s7_2 KON und" in run.out
    assert "no overt word between them" in run.out


def test_predicates_are_defined_forgotten_consulted_and_reloaded():
    write("mine.pl", "wanted('PP').\n")
    rewrite = "open('mine.pl', write, _S), format(_S, \"wanted(new).~n\", []), close(_S)"
    run = shell(
        *("pp(P) :-", "  cat(P, 'PP').", "count(pp(_))", "forget(pp)", "pp(P)"),
        *("cat(A, B) :- true", "[mine]", "wanted(X)", rewrite, "reload", "wanted(X)"),
        status=1,
    )
    assert [line for line in run.out.splitlines() if line[0] in "4X"] == ["4", "X = PP", "X = new"]
    assert "there is no predicate pp/1" in run.err
    assert "cat/2 is defined already" in run.err


def test_a_correction_takes_effect_at_once_and_can_be_undone():
    label, words = "node(s4, 501, _N), edge(_N, L)", "count(word(_))"
    run = shell(words, SECOND_SUBJECT, label, words, "undo", label)
    lines = run.out.splitlines()
    assert [line for line in lines if line.startswith("L =")] == ["L = OA", "L = SB"]
    assert lines.count(lines[0]) == 2
    assert "not saved" not in run.err


def test_a_goal_makes_all_its_corrections_or_none():
    cycle = "node(s4, 501, N), root(_, R), child(R, N), correct(parent(R, N))"
    run = shell(
        f"( pos(W, 'ART'), correct(tag(W, 'X')) ; {cycle} )", "count(pos(_, 'ART'))", status=1
    )
    assert "nothing was corrected" in run.err
    assert run.out == arbolog("query", SAMPLE, "-g", "pos(_, 'ART')", "--count").out


def test_saved_corrections_build_on_earlier_patches():
    write("mine.patch", SAMPLE_PATCH.read_text())
    shell(
        "node(s4, 501, N), correct(edge(N, 'DA'))",
        "pos(W, 'ART'), correct(lemma(W, 'a \"b\" # c'))",
        "save_patch('mine.patch')",
        options=["--patch", "mine.patch"],
    )
    goal = "source_id(_N, s4_501), edge(_N, L), child(_N, _W), pos(_W, 'ART'), lemma(_W, M)"
    run = arbolog("query", SAMPLE, "--patch", "mine.patch", "-g", goal, "--format", "jsonl")
    assert run.records == [{"L": "DA", "M": 'a "b" # c'}]


def test_unsaved_corrections_are_printed_as_a_patch():
    said = shell(SECOND_SUBJECT).err
    write("rescued.patch", said[said.index("arbolog-patch") :])
    assert "1 correction applied" in arbolog("stats", SAMPLE, "--patch", "rescued.patch").err


def test_a_goal_is_saved_as_a_rule_with_the_predicates_it_needs():
    run = shell(
        "bare(P) :- \\+ (child(P, W), pos(W, 'ART')).",
        *("cat(P, 'PP'), bare(P).", "save_rule('mine.py', 'bare-pp', '{P} has no article')"),
        *("cat(P, 'S'), bare(P).", "save_rule('mine.py', 'bare-s', '{Q}')"),
        "save_rule('mine.py', 'bare-s', '{P}')",
        status=1,
    )
    assert "{Q} is not a variable" in run.err
    found = arbolog("check", SAMPLE, "--pack", "mine.py", "--format", "jsonl").records
    assert len(found) == run.out.count("P = ") > 0
    assert {record["rule"] for record in found} == {"mine/bare-pp", "mine/bare-s"}


def test_completion_ctrl_c_paging_and_saving_on_a_terminal(terminal):
    prompt = terminal()
    prompt.send("phrase_n\tP), cat(P, CN\t).\n")
    prompt.expect("Obst- und Käsestände")
    prompt.expect_exact("?- ")
    prompt.sendline("format('~w~n', [40+2]), flush_output, between(1, inf, X), X < 0.")
    prompt.expect(r"[\r\n]40\+2")
    prompt.sendintr()
    prompt.expect("Interrupted")
    for typed, expected in [
        ("help.", "dominates(Ancestor, Descendant)"),
        ("word(W).", "More?"),
        ("q", "?- "),
        (SECOND_SUBJECT, "edge 501 SB -> OA"),
        ("halt.", "1 correction not saved"),
        ("save_patch('mine.patch').", "Saved 1 correction"),
    ]:
        prompt.sendline(typed)
        prompt.expect_exact(expected)
    prompt.expect_exact("?- ")
    prompt.sendeof()
    prompt.expect(pexpect.EOF)
    assert prompt.wait() == 0
    assert "edge 501 SB -> OA  # It is accusative." in Path("mine.patch").read_text()

    with terminal() as again:
        again.send("\x1b[A")
        again.expect_exact("save_patch('mine.patch').")

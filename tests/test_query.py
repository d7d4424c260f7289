import signal
import subprocess
import sys

import pexpect
import pytest

from support import COMMAND, SAMPLE, arbolog, write

ENDLESS = "between(1, inf, X), X < 0"


def query(goal, *options, **keywords):
    return arbolog("query", SAMPLE, "--goal", goal, *options, **keywords)


def test_a_node_is_shown_by_sentence_id_and_text():
    goal = "discontinuous(P), span(P, From, _), in_sentence(P, S), yield(P, [W|_]), Pair = W-1"
    [record] = query(goal, "--format", "jsonl").records
    assert [record["P"][key] for key in ("sentence", "id", "label")] == ["s2", "s2_501", "VP"]
    assert (record["From"], record["S"]["id"], record["Pair"]) == (
        1,
        "s2",
        "<s2 s2_1 ART: Den> - 1",
    )
    assert "s2_501 VP Den Kuchen schon gebacken" in query(goal).out
    assert query("discontinuous(P)", "--format", "csv").out.splitlines() == [
        "P,P.sentence,P.id,P.label",
        "Den Kuchen schon gebacken,s2,s2_501,VP",
    ]


@pytest.mark.parametrize(
    "goal", ["cat(P, 'PP')", "?- cat(P, 'PP').", 'cat(P, "PP")', "cat(P, 'PP') % remark"]
)
def test_count_prints_one_integer(goal):
    assert query(goal, "--count").out == "4\n"


def test_a_goal_without_variables_is_true_or_false():
    assert (query("cat(_, 'PP')").out, query("cat(_, 'XP')").out) == ("true\n", "false\n")


def test_limit_stops_an_endless_goal():
    assert len(query("between(1, inf, X)", "--limit", "450", "--format", "jsonl").records) == 450


def test_timeout_keeps_the_answers_so_far():
    run = query(f"X = 7 ; {ENDLESS}", "--timeout", "0.3", "--format", "jsonl", status=2)
    assert run.records == [{"X": 7}]
    assert "stopped after 0.3 seconds" in run.err


@pytest.mark.parametrize(
    ("goal", "message"),
    [
        ("cat(P, 'NP'", "Syntax error"),
        ("cat(P, 'NP'). word(W)", "a full stop ends the goal"),
        ("dominate(A, B)", "Did you mean dominates/2?"),
        ("matches(F, '^a'), form(_, F)", "had no value"),
        ("form(_, F), matches(F, '(')", "is not a regular expression"),
        ("halt", "halt cannot be used here"),
        ("X", "not a goal"),
    ],
)
def test_a_mistake_in_a_goal_is_explained(goal, message):
    assert message in query(goal, status=2).err


def test_consult_loads_utf8_from_any_path_and_locale():
    path = write("it's/mine.pl", "baker(W) :- form(W, 'Bäckerin').\n")
    assert query("baker(_)", "--consult", path, "--count", LC_ALL="C").out == "1\n"
    write(path, "fine.\nbroken( :- .\n")
    assert f"{path}:2: Syntax error" in query("fine", "--consult", path, status=2).err


def test_a_closed_pipe_ends_quietly():
    command = [*COMMAND, "query", SAMPLE, "--goal", "between(1, inf, X)", "--format", "jsonl"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        process.stdout.close()
        assert b"Error" not in process.stderr.read()
    assert process.returncode == 128 + signal.SIGPIPE


def test_shell_answers_piped_goals_and_goes_on_after_an_error():
    goals = (
        b"cat(P,\n 'CNP').\nnonsense(.\naggregate_all(count, sentence(_), N).\nhalt.\nword(W).\n"
    )
    run = arbolog("shell", SAMPLE, stdin=goals, status=1)
    assert "P = s7_500 CNP Obst- und Käsestände" in run.out
    assert "N = 8" in run.out
    assert "W =" not in run.out


def test_shell_survives_ctrl_c_on_a_terminal():
    shell = pexpect.spawn(sys.executable, [*COMMAND[1:], "shell", str(SAMPLE)], timeout=60)
    shell.expect_exact("?- ")
    shell.sendline(f"format('~w~n', [40+2]), flush_output, {ENDLESS}.")
    shell.expect(r"\n40\+2")
    shell.sendintr()
    shell.expect("Interrupted")
    shell.sendline("help.")
    shell.expect_exact("dominates(Ancestor, Descendant)")
    shell.sendline("word(W).")
    shell.expect_exact("More?")
    shell.sendline("q")
    shell.expect_exact("?- ")
    shell.sendeof()
    shell.expect(pexpect.EOF)
    shell.close()
    assert shell.exitstatus == 0

"""However a run ends, it leaves no process and no half-written file."""

import os
import signal
from pathlib import Path

import pytest

from processes import are_gone, started, until
from support import arbolog, rule, write

ENDLESS = "sentence(Node), open(busy, write, _S), close(_S), repeat, fail"


@pytest.mark.parametrize(
    ("victim", "sent", "status", "message"),
    [
        ("all", signal.SIGINT, 130, ""),
        ("worker", signal.SIGKILL, 2, "a worker process died"),
        ("main", signal.SIGTERM, -signal.SIGTERM, ""),
        ("main", signal.SIGKILL, -signal.SIGKILL, ""),
    ],
)
def test_a_signal_in_the_middle_of_an_endless_rule(large, victim, sent, status, message):
    write("mine.py", rule(ENDLESS, scope="sentence"))
    output = write("out/findings", "as it was")
    options = ["--pack", "mine.py", "--rule-timeout", "0", "--jobs", "2", "-o", output]
    with started("check", large, *options) as process:
        until(Path("busy").exists)
        workers = process.children()
        if victim == "all":
            os.killpg(process.pid, sent)
        else:
            (process if victim == "main" else workers[-1]).send_signal(sent)
        said = process.communicate(timeout=60)[1]
    assert (process.returncode, len(workers)) == (status, 2), said
    assert message in said
    assert "Traceback" not in said
    assert are_gone(workers)
    assert {path.name: path.read_text() for path in output.parent.iterdir()} == {
        "findings": "as it was"
    }


def test_a_closed_pipe_stops_the_workers(large):
    with started("convert", large, "--fallback", "--jobs", "2") as process:
        process.stdout.readline()
        workers = process.children()
        process.stdout.close()
        assert "Error" not in process.stderr.read()
    assert (process.returncode, len(workers)) == (128 + signal.SIGPIPE, 2)
    assert are_gone(workers)


@pytest.mark.parametrize("scope", ["sentence", "corpus"])
def test_a_rule_that_loops_is_named(large, scope):
    write("mine.py", rule("sentence(Node), source_id(Node, s200x3), repeat, fail", scope=scope))
    said = arbolog("check", large, "--pack", "mine.py", "--rule-timeout", "1", status=2).err
    assert "mine.py:2: the rule mine/a was stopped after 1 second" in said
    assert ("on sentence s200x3" if scope == "sentence" else 'scope="sentence"') in said

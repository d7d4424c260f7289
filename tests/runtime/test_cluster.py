"""A real Dask scheduler and two workers, on loopback."""

from pathlib import Path

import psutil
import pytest

from processes import are_gone, dask_cluster, started, until
from support import SAMPLE, arbolog, patch, rule, write


@pytest.fixture
def cluster(tmp_path_factory):
    with dask_cluster(tmp_path_factory.mktemp("cluster")) as running:
        yield running


def test_results_are_the_same_even_if_a_worker_is_killed(large, cluster):
    address, scheduler, workers = cluster
    corrected = [large, "--no-cache", "--patch", patch("sentence s9x4", "edge s9x4_501 SB -> OA")]
    for command in (["convert"], ["find", "NP < ART", "--format", "jsonl"]):
        here = arbolog(*command, *corrected, "--jobs", "1", status=None)
        assert arbolog(*command, *corrected, "--scheduler", address, status=None) == here

    # The rule holds each worker in the middle of a shard until the file `go` exists.
    waiting = "( exists_file(go) -> true ; repeat, sleep(0.05), exists_file(go) -> true )"
    announce = (
        "current_prolog_flag(pid, _P), atom_concat('busy', _P, _F), open(_F, write, _S), close(_S)"
    )
    write("mine.py", rule(f"{announce}, {waiting}, form(Node, 'Wein')", scope="sentence"))
    check = ["check", *corrected, "--pack", "tiger", "--pack", "mine.py", "--format", "jsonl"]
    with started(*check, "--scheduler", address, "--rule-timeout", "0", "-o", "out") as process:
        until(lambda: list(Path().glob("busy*")))
        busy = psutil.Process(int(next(Path().glob("busy*")).name[4:]))
        assert busy.parent().pid in [worker.pid for worker in workers]
        busy.parent().kill()
        assert are_gone([busy])
        write("go", "")
        said = process.communicate(timeout=120)[1]
    assert process.returncode == 1, said
    assert Path("out").read_text() == arbolog(*check, "--jobs", "2", status=1).out
    assert are_gone([child for w in workers if w.poll() is None for child in w.children()])

    write("bad.xml", large.read_text().replace("Wein", "&", 200).replace("&", "Wein", 199))
    assert "not well-formed" in arbolog("stats", "bad.xml", "--scheduler", address, status=2).err
    scheduler.kill()
    assert "no Dask scheduler" in arbolog("stats", SAMPLE, "--scheduler", address, status=2).err

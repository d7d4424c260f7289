"""Shards, workers and the cache never change an answer."""

import os
from pathlib import Path

import pytest

from arbolog.corpus.cache import Cache, cache_folder, prune
from support import SAMPLE, arbolog, write


@pytest.fixture
def large():
    head, _, rest = SAMPLE.read_text().partition("<body>")
    body, _, foot = rest.partition("</body>")
    copies = "".join(body.replace('"s', f'"s{number}x') for number in range(330))
    return write("large.xml", f"{head}<body>{copies}</body>{foot}")


@pytest.mark.parametrize(
    "command",
    [
        ["check", "--format", "jsonl"],
        ["convert"],
        ["query", "--goal", "aggregate_all(count, (form(A, 'Wein'), form(B, 'Wein'), A @< B), N)"],
    ],
    ids=lambda command: command[0],
)
def test_results_do_not_depend_on_processes_or_the_cache(large, command):
    alone = arbolog(*command, large, "--jobs", "1", "--no-cache", status=None)
    assert not any(Path(os.environ["ARBOLOG_CACHE"]).iterdir())
    assert "54285" in alone.out or len(alone.out.splitlines()) > 3000
    for _ in ("cold", "warm"):
        assert arbolog(*command, large, "--jobs", "2", status=alone.status).out == alone.out


def test_an_error_in_a_worker_reaches_the_user(large):
    text = large.read_text()
    at = text.rindex("Wein")
    write(large, text[:at] + "&" + text[at:])
    line = text.count("\n", 0, at) + 1
    assert f"large.xml:{line}: the XML" in arbolog("stats", large, "--jobs", "2", status=2).err


def test_a_changed_file_or_a_damaged_cache_gives_no_stale_answer():
    path = write("a.xml", SAMPLE.read_text())
    count = ("query", path, "--goal", "form(_, 'Wein')", "--count")
    assert arbolog(*count).out == "1\n"
    [entry] = cache_folder().iterdir()
    entry.write_bytes(entry.read_bytes().replace(b"Wein", b"Bier"))
    assert arbolog(*count).out == "1\n"
    write(path, SAMPLE.read_text().replace("Wirt", "Wein"))
    assert arbolog(*count).out == "2\n"
    assert arbolog(*count, ARBOLOG_CACHE=str(path)).out == "2\n"


def test_the_cache_drops_what_was_used_longest_ago():
    cache = Cache()
    cache.put("old", "x" * 1000)
    [entry] = cache_folder().iterdir()
    os.utime(entry, (1, 1))
    cache.put("new", "x" * 1000)
    prune(1500)
    assert (cache.get("new"), cache.get("old")) == ("x" * 1000, None)

"""What was stored with a released version still opens, and no public name of it goes."""

from pathlib import Path

import pytest

from public_names import public_names
from support import ROOT, arbolog

RELEASES = sorted((ROOT / "tests" / "released").iterdir())


@pytest.fixture(params=RELEASES, ids=lambda folder: folder.name)
def stored(request, monkeypatch):
    monkeypatch.chdir(request.param)


@pytest.mark.parametrize(
    ("command", "result"),
    [
        (["patch", "apply", "-o", "-"], "farm.mrg"),
        (["convert"], "farm.conllu"),
        (
            ["relations", "label", "--no-config", "farm.mrg", "--model", "relations.json"],
            "relations.txt",
        ),
        (["verbgroups", "tag", "--no-config", "village.xml", "--rules", "groups.pl"], "groups.txt"),
    ],
)
def test_stored_files_give_what_they_gave(stored, command, result):
    assert arbolog(*command).out == Path("expected", result).read_text()


def test_a_stored_pack_runs_with_its_settings_and_accepted_findings(stored):
    assert arbolog("check", "--format", "jsonl").records == []
    found = arbolog(
        "check", "--no-config", "farm.mrg", "--pack", "house.py", "--format", "jsonl", status=1
    )
    assert [record["rule"] for record in found.records] == ["house/present-as-past", "house/short"]


def test_stored_patches_are_recognised_and_reversed(stored):
    result = ("expected/farm.mrg", "--no-config", "--patch", "patches")
    records = arbolog("patch", "status", *result, "--format", "jsonl").records
    assert {record["status"] for record in records} == {"already made", "accepted"}
    assert (
        arbolog("patch", "apply", *result, "--reverse", "-o", "-").out
        == Path("farm.mrg").read_text()
    )


def test_no_public_name_goes():
    present = public_names()
    for release in RELEASES:
        names = (release / "names.txt").read_text().splitlines()
        assert len(names) > 500
        assert [name for name in names if name not in present] == []

"""Starts the plunit suites, each on the facts of the trees in its `%% tree` comments."""

import re
import subprocess
from pathlib import Path

import pytest

from arbolog.engine.encoding import arguments, encode_sentences
from arbolog.formats.notation import parse_notation
from support import ROOT, write

SUITES = sorted(Path(__file__).parent.glob("*.plt"))


def prolog_string(text):
    return '"' + "".join(f"\\x{ord(c):x}\\" if c in '"\\' or c < " " else c for c in text) + '"'


@pytest.mark.parametrize("suite", SUITES, ids=lambda path: path.stem)
def test_plunit(suite):
    trees = re.findall(r"^%% tree (.*(?:\n%%   .*)*)", suite.read_text(), re.MULTILINE)
    loader = [":- encoding(utf8).", ":- use_module(arbolog(store/loading))."]
    for sentence in parse_notation("\n\n".join(tree.replace("\n%%", "") for tree in trees)):
        sentence.scheme = "tiger"
        tables = ", ".join(map(prolog_string, arguments(encode_sentences([sentence]))))
        loader.append(f":- load_shard([{tables}], _).")
    files = [write("corpus.pl", "\n".join(loader) + "\n"), suite]
    strict = ["--on-warning=status", "--on-error=status"]
    command = ["swipl", *strict, "-p", f"arbolog={ROOT / 'pl'}", "-g", "run_tests", "-t", "halt"]
    loads = [option for file in files for option in ("-l", file)]
    done = subprocess.run([*command, *loads], capture_output=True, text=True, timeout=120, input="")
    assert done.returncode == 0, done.stderr
    assert re.search(r"tests? passed", done.stdout + done.stderr)

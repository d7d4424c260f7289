"""A corpus as a Prolog program that plain SWI-Prolog loads with the `pl/` library."""

from typing import BinaryIO

from arbolog.corpus.loader import Corpus
from arbolog.engine import bridge, facts
from arbolog.engine.library import prolog_folder

_HEADER = """\
% A treebank as facts, written by arbolog. Ask about it with the vocabulary of arbolog's pl/ folder:
%
%     swipl -p arbolog=FOLDER THIS_FILE
%     ?- cat(P, 'NP'), text(P, Text).
%
% Without -p, the installation that wrote it is used. Load one such file at a time. The facts' own
% layout may differ between versions of arbolog, so export again after an upgrade.

:- encoding(utf8).
:- multifile user:file_search_path/2.
:- dynamic user:file_search_path/2.
:- assertz(user:file_search_path(arbolog, '{folder}')).
:- use_module(arbolog(arbolog)).

"""


def write_facts(corpus: Corpus, output: BinaryIO) -> None:
    folder = str(prolog_folder()).replace("\\", "\\\\").replace("'", "\\'")
    output.write(_HEADER.format(folder=folder).encode())
    facts.load([])
    for shard in corpus.columns():
        facts.add(shard)
        output.write(bridge.call("bridge/facts_file", "take_facts")[0].encode())

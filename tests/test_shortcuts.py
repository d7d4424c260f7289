"""Each quick way gives what the general one gives."""

from dataclasses import astuple
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from arbolog.convert.conversion import Conversion
from arbolog.corpus.loader import Corpus, Options
from arbolog.engine import facts
from arbolog.engine.queries import Goal
from arbolog.errors import ArbologError
from arbolog.formats.base import Segment
from arbolog.formats.conll import CONLLU, lint, reading
from arbolog.formats.conll.lint import fields, graph
from arbolog.formats.tiger import TIGER, usual
from arbolog.formats.tiger import reading as general
from arbolog.model import validity
from arbolog.model.sentence import Link, Node, Sentence
from arbolog.packs import shard_check
from arbolog.pattern.searching import Search
from arbolog.workflow.suggestions import action_rule
from strategies import dependency_trees, phrase_trees
from support import SAMPLE, write

XML_SCRAPS = [
    *'"<>/& \n\t#\x01=', "&amp;", "&#228;", "&#10;", "&x;", "--", ' id="1"', ' lemma="x"',
    ' a:b="c"', ' xmlns="u"', ' xmlns:a="u"', ' xmlns:a=""', ' case="Dat"', "<!-- <t/> -->",
    "</t>", "</nt>", "VROOT", "500", '<edge label="X" idref="1"/>',
    '<secedge label="X" idref="500"/>', '<t id="9" word="x"/>',
]  # fmt: skip


def damaged(text, scraps, random):
    for _ in range(random.randint(0, 2)):
        starts = [at + random.randint(0, 1) for at, c in enumerate(text) if c in '"<>\t\n']
        at = random.choice(starts)
        text = text[:at] + random.choice([*scraps, ""]) + text[at + random.choice([0, 0, 1, 3]) :]
    return text


def outcome(parse, text):
    try:
        return astuple(parse(Segment(text, 5, "1")))
    except ArbologError as error:
        return str(error)


@given(phrase_trees(), st.integers())
def test_usual_tiger_xml_reads_as_through_lxml(sentence, seed):
    text, random = TIGER.writer.write(sentence).strip(), Random(seed)
    for variant in (damaged(text, XML_SCRAPS, random) for _ in range(60)):
        assert outcome(usual.parse, variant) == outcome(general.parse, variant), variant


def test_the_sample_takes_the_shortcut():
    segments = [s for s in TIGER.reader.split([SAMPLE.read_text()]) if s.id]
    assert all(map(usual.parse_usual, segments))


def test_conllu_is_read_and_linted_alike_without_shortcuts(monkeypatch):
    row = "{0}\tw\t_\tNOUN\t_\tCase=Nom\t{1}\tdep\t{1}:dep\t_\n"
    text = "# sent_id = 1\n# text = w w w\n" + "".join(map(row.format, "123", "202")) + "\n"
    scraps, random = [*"0123_ \t\r|.-:x\xa0", "1:dep|", "2:", "\n1.1" + "\t_" * 9], Random(1)
    variants = [damaged(text, scraps, random) for _ in range(3000)]

    def results():
        return [(outcome(CONLLU.reader.parse, v), lint.lint(Segment(v, 1))) for v in variants]

    quick = results()
    monkeypatch.setattr(reading, "_SMALL_NUMBERS", ())
    monkeypatch.setattr(fields, "_are_words_fine", lambda _: False)
    monkeypatch.setattr(graph, "_is_plainly_a_tree", lambda _: False)
    assert quick == results()


def test_what_is_plainly_a_tree_has_no_fault(monkeypatch):
    random, names, plain = Random(1), ["", "", "0", "1", "2", "500", "500", "501", "9"], []
    for _ in range(20_000):
        nodes = [
            Node(name, "word" if len(name) < 3 else "phrase", parent=random.choice(names))
            for name in random.choices(names[2:], k=random.randint(1, 3))
        ]
        nodes[0].secondary = (Link("X", random.choice(names)),) * random.randint(0, 1)
        words, phrases = ([n for n in nodes if n.kind == kind] for kind in ("word", "phrase"))
        sentence = Sentence("1", words, phrases, random.random() < 0.5, random.choice(names))
        plain += [sentence] * validity._is_plainly_a_tree(sentence, nodes)
    monkeypatch.setattr(validity, "_is_plainly_a_tree", lambda *_: False)
    assert len(plain) > 100
    assert not any(map(validity.tree_faults, plain))


@given(phrase_trees(st.sampled_from(["a", "_", " b", "c\td", "e\nf", "\r", ""])))
def test_converted_text_is_what_the_writer_makes_of_the_nodes(sentence):
    sentence.scheme = "tiger"
    job = Conversion(fallback=True)
    assert job([sentence])[0] == "".join(map(CONLLU.writer.write, job.convert([sentence])[0]))


@given(st.lists(phrase_trees() | dependency_trees(), min_size=1, max_size=5), st.data())
def test_leaving_sentences_out_loses_no_finding(sentences, data):
    for number, sentence in enumerate(sentences):
        sentence.id = str(number)
    tests = [
        "pos(N, 'NN')", "edge(N, 'HD')", "child(_, 'NK', N)", "form(N, der)", "lemma(N, hund)",
        "child(_P, N), cat(_P, 'S')", "\\+ edge(N, 'SB')", "secondary(_, _, N)", "root(_, N)",
        "( edge(N, obj) ; form(N, 'Hund') )", "pos(N, absent)",
    ]  # fmt: skip
    goal = ", ".join(["word(N)", *data.draw(st.lists(st.sampled_from(tests), max_size=2))])
    rule = action_rule(goal, "tag {N} X")
    found = shard_check.check_sentences([rule], sentences, 0)
    facts.load([facts.encode_sentences(sentences)])
    expected = {(row[0].sentence, row[0].id) for row in Goal(goal).answers()}
    assert {(finding.sentence, finding.nodes[0]) for finding in found} == expected


def test_numbers_that_are_no_characters_cross_too():
    words = [Node("1", "word", form="a", line=0), Node("2", "word", form="b", line=0xD800 + 6)]
    facts.load([facts.encode_sentences([Sentence("1", words, line=7)])])
    assert list(Goal("word(_W), location(_W, _, L)").answers()) == [[0], [0xD800 + 6]]


@pytest.mark.parametrize(
    "pattern",
    [
        "NP-SBJ-1 < -LRB-", "S !<< VBD", "S ?<< absent", "S [<< absent | << b]", "!absent < NN",
        "NP < /^N/|absent", "S <+(absent) VP", "S : VBD", "@NP < (NN < a)", "S << (absent | NN)",
    ],
)  # fmt: skip
def test_leaving_sentences_out_loses_no_match(pattern):
    trees = "(S (NP-SBJ-1 (NN a) (-LRB- -LRB-)) (VP (VBD b)))\n(S (NP (NN b)))\n(X (Y z))\n"
    corpus, search = Corpus([str(write("a.mrg", trees))], Options()), Search(pattern)
    corpus.load()
    assert 0 < Goal(search.goal).count() == search.count(corpus)

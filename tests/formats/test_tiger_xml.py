import pytest
from hypothesis import given

from arbolog.errors import ArbologError
from arbolog.formats.parsing import parse_text
from arbolog.formats.tiger import TIGER
from arbolog.model.features import features
from strategies import phrase_trees
from support import SAMPLE, document, read, shape, write

WORDS = """<t id="s1_1" word="Es" pos="PPER"/><t id="s1_2" word="regnet" pos="VVFIN"/>
<t id="s1_3" word="." pos="$."/>"""
CLAUSE = (
    '<nt id="s1_500" cat="S"><edge label="SB" idref="s1_1"/><edge label="HD" idref="s1_2"/></nt>'
)


def sentence(words=WORDS, phrases=CLAUSE, root="s1_500", after=""):
    graph = f"<terminals>\n{words}\n</terminals>\n<nonterminals>\n{phrases}\n</nonterminals>"
    return f'<s id="s1">\n<graph root="{root}">\n{graph}\n</graph>{after}\n</s>'


def framed(text, before=""):
    return f'<?xml version="1.0"?>\n{before}<corpus>\n<body>\n{text}\n</body>\n</corpus>\n'


def read_text(text):
    return read(write("corpus.xml", text))


VIRTUAL_ROOT = """<nt id="s1_VROOT" cat="VROOT">
<edge label="--" idref="s1_500"/><edge label="--" idref="s1_3"/></nt>"""


@pytest.mark.parametrize(
    "text",
    [
        sentence(),
        framed(f'<subcorpus name="a">{sentence()}</subcorpus>'),
        framed(sentence(phrases=VIRTUAL_ROOT + CLAUSE, root="s1_VROOT")),
        framed(sentence(after='<sem><frames><frame id="f"><s2/></frame></frames></sem>')),
        framed(f"<!-- {sentence()} -->{sentence()}"),
        framed(sentence(words=f"<!-- </s> -->{WORDS}")),
        framed(sentence()).replace("<body>", "<head><meta><name>s</name></meta></head><body>"),
        framed(sentence()).replace('"', "'"),
        framed(sentence().replace("<s ", '<s x:a="1>" ')).replace("<corpus", '<corpus xmlns:x="u"'),
        framed(sentence().replace("<s ", '<s xmlns="u" ')),
        framed(sentence(), '<!DOCTYPE corpus SYSTEM "missing.dtd">'),
        framed(sentence()).replace("\n", ""),
    ],
)
def test_spellings_of_one_sentence_read_alike(text):
    [plain], [found] = read_text(framed(sentence())), read_text(text)
    assert (found.id, found.faults, shape(found)) == ("s1", [], shape(plain))


@pytest.mark.parametrize("size", [1, 2, 7])
def test_comments_hide_tags_even_across_pieces(size):
    text = framed(f"<!-- <s> -->{sentence()}<![CDATA[</s>]]>{sentence()}")
    segments = TIGER.reader.split(text[at : at + size] for at in range(0, len(text), size))
    assert [segment.text for segment in segments if segment.id] == [sentence()] * 2


def test_features_are_the_same_as_a_string_and_as_attributes():
    as_string = 'morph="3.Nom.Sg.*"'
    as_attributes = 'case="Nom" number="Sg" gender="*" person="3" tense="--"'
    for spelling in (as_string, as_attributes, f"{as_string} {as_attributes}"):
        [found] = read_text(sentence(WORDS.replace('pos="PPER"', f'pos="PPER" {spelling}')))
        assert features(found.words[0].morph) == (
            ("person", "3"),
            ("case", "Nom"),
            ("number", "Sg"),
        )


def test_a_secondary_edge_names_the_parent():
    gapped = read(SAMPLE)[4]
    assert gapped.words[1].secondary == (("HD", "s5_501"),)


def test_nodes_know_their_lines():
    [found] = read_text(framed(sentence()))
    assert (found.line, [node.line for node in found.nodes]) == (4, [7, 7, 8, 11])


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (framed(sentence()).replace("regnet", "R&D"), 7, "not well-formed"),
        (framed(sentence()).partition("</graph>")[0], 4, "ends inside"),
        (framed(sentence()).partition("</body>")[0], 15, "at its end"),
        (framed(sentence().replace("</s>", "") + sentence()), 14, "not well-formed"),
        (framed(sentence() + "\n" + sentence().replace("<s ", "<S ")), 16, "outside any <s>"),
    ],
)
def test_damaged_xml_is_refused_with_its_line(text, line, cause):
    with pytest.raises(ArbologError, match=cause) as raised:
        read_text(text)
    assert (raised.value.file, raised.value.line) == ("corpus.xml", line)


def test_entities_are_never_resolved():
    secret = write("secret.txt", "swordfish").resolve()
    doctype = f'<!DOCTYPE corpus [<!ENTITY x SYSTEM "{secret.as_uri()}">]>'
    with pytest.raises(ArbologError, match="never resolved"):
        read_text(framed(sentence(after="&x;"), doctype))


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        (sentence(phrases=CLAUSE.replace("s1_2", "s1_9")), "dangling-edge"),
        (sentence(root="s1_9"), "dangling-edge"),
        (sentence(phrases=CLAUSE.replace("s1_2", "s1_500")), "cycle"),
        (sentence(phrases=CLAUSE + CLAUSE.replace("500", "501")), "two-parents"),
        (sentence(WORDS.replace("s1_3", "s1_2")), "repeated-id"),
        (sentence(WORDS.replace('id="s1_3"', "")), "malformed"),
    ],
)
def test_a_broken_sentence_has_a_fault(text, kind):
    assert read_text(text)[0].fatal_fault.kind == kind


@given(phrase_trees())
def test_writing_and_reading_is_the_identity(tree):
    [found] = parse_text(TIGER.reader, document([tree]))
    assert shape(found) == shape(tree)


def test_the_frame_is_checked_with_the_right_lines_in_a_file_of_very_many():
    sentence = '<s id="a"/>' + "\n" * 1_000_000

    def split(ending):
        return list(TIGER.reader.split(["<corpus>\n<body>", *[sentence] * 12, "<s/>", ending]))

    assert split("</body></corpus>")[-1].line == 12_000_002
    with pytest.raises(ArbologError, match="body line 2 and corpus") as refusal:
        split("\n</corpus>")
    assert refusal.value.line == 12_000_003

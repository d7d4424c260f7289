"""Alpino, Perseus and BulTreeBank XML, and tagged text."""

import subprocess

import pytest

from arbolog.errors import ArbologError
from support import ROOT, SAMPLE, applied, arbolog, patched, read, shape, write

ALPINO = """<?xml version="1.0" encoding="UTF-8"?>
<alpino_ds version="1.3">
  <node begin="0" cat="top" end="3" id="0" rel="top">
    <node begin="0" cat="smain" end="3" id="1" rel="--">
      <node begin="1" end="2" id="3" pos="verb" pt="ww" rel="hd" word="wil" wvorm="pv"/>
      <node begin="0" end="1" id="2" index="1" pt="vnw" rel="su" word="Zij"/>
      <node begin="0" cat="inf" end="3" id="4" rel="vc">
        <node begin="0" end="1" id="5" index="1" rel="su"/>
        <node begin="2" end="3" id="6" pt="ww" rel="hd" word="zingen"/>
      </node>
    </node>
  </node>
  <sentence>Zij wil zingen</sentence>
</alpino_ds>
"""
PERSEUS = """<treebank>
<sentence id="7" subdoc="1.1">
  <word id="1" form="vita" lemma="vita" postag="n-s---fn-" relation="SBJ" head="3"/>
  <word id="2" form="brevis" postag="a-s---fn-" relation="PNOM" head="3" cite="x"/>
  <word id="3" form="[0]" artificial="elliptic" relation="PRED" head="0"/>
</sentence>
</treebank>
"""
BTB = """<!DOCTYPE textBTBV4 SYSTEM "btb.dtd">
<textBTBV4><div0><p><s><text>Искам да пея.</text><analysis><S>
<Discourse><InDiscourse/></Discourse><CoIndex><identifier id="i1"/></CoIndex>
<VPC><V idref="i1"><w aa="Vpitf-r1s" ana="Vpitf-r1s">Искам</w></V>
<CLDA><V><T><w ana="Tx">да</w></T><V><pro-ss idref="i1"/>
<w ana="Vpitf-r1s">пея</w></V></V></CLDA></VPC>
<pt>.</pt></S></analysis></s></p></div0></textBTBV4>
"""


def test_alpino_orders_words_and_shares_indexed_nodes():
    [found] = read(write("news.1.xml", ALPINO))
    assert (found.id, found.text, len(found.phrases)) == ("news.1", "Zij wil zingen", 2)
    assert found.words[0].secondary == (("su", "4"),)
    assert (found.words[1].tag, found.words[1].morph) == ("ww", "wvorm=pv")


def test_alpino_names_an_index_without_an_antecedent():
    fault = read(write("a.xml", ALPINO.replace('index="1" pt', "pt")))[0].fatal_fault
    assert (fault.kind, fault.line) == ("dangling-edge", 8)


def test_perseus_has_features_and_elided_heads():
    [found] = read(write("a.xml", PERSEUS))
    assert (found.text, found.words[0].morph) == ("vita brevis", "number=s|gender=f|case=n")
    assert (
        arbolog("query", "a.xml", "-g", "root(_, R), empty(R), child(R, _)", "--count").out == "2\n"
    )


def test_bultreebank():
    [found] = read(write("a.xml", BTB))
    assert [(w.form, w.tag) for w in found.words][1:] == [
        ("да", "Tx"),
        ("пея", "Vpitf-r1s"),
        (".", "pt"),
    ]
    assert [phrase.tag for phrase in found.phrases] == ["V", "T", "V", "V", "CLDA", "VPC", "S"]
    assert found.phrases[0].secondary == (("pro-ss", "502"),)


@pytest.mark.parametrize(
    ("text", "line", "old", "new"),
    [
        (ALPINO, "edge 4 vc -> obj1", '"vc"', '"obj1"'),
        (ALPINO, "morph 3 wvorm=pv -> wvorm=inf", '"pv"', '"inf"'),
        (PERSEUS, "parent 1 3 -> 2", '"SBJ" head="3"', '"SBJ" head="2"'),
        (PERSEUS, "tag 2 a -> n", "a-s", "n-s"),
        (PERSEUS, "xpos 2 a-s---fn- -> a-p---fn-", "a-s", "a-p"),
        (BTB, "cat 504 CLDA -> CLZADA", "CLDA", "CLZADA"),
        (BTB, "form 2 да -> ще", ">да<", ">ще<"),
        (BTB, "parent 4 506 -> 505", "</VPC>\n<pt>.</pt>", "\n<pt>.</pt></VPC>"),
    ],
)
def test_a_correction_changes_nothing_else(text, line, old, new):
    name = read(write("a.xml", text))[0].id
    assert applied(patched("a.xml", f"sentence {name}", line)).decode() == text.replace(old, new)


@pytest.mark.parametrize(
    "lines",
    [
        ["parent 3 1 -> 4"],
        ["delete secondary 2 su 4", "add secondary 3 mod 4"],
        ["add phrase 9 cat=np edge=su parent=1", "parent 2 1 -> 9"],
        ["words Zij wil zingen", "add word 9 after=3 form=niet tag=bw edge=mod parent=4"],
    ],
)
def test_alpino_takes_changes_of_structure(lines):
    corpus = patched(write("a.xml", ALPINO), "sentence a", *lines)
    assert shape(read(write("b.xml", applied(corpus)))[0]) == shape(corpus.patching.corrected[0, 0])


def test_vertical_text_with_tags_that_are_never_closed():
    text = '<doc>\n<p>\n<s id="a">\nAno\tano\tk9\t\n<g/>\n.\t.\tkIx.\t\n'
    text += "<s>\n<b>\t<b>\tk?\tx\n<p>\nNe\tne\tk9\n"
    found = read(write("a", text))
    assert [(s.id, s.text) for s in found] == [("a", "Ano ."), ("2", "<b>"), ("3", "Ne")]
    assert [s.words[0].attributes for s in found[:2]] == [{"SpaceAfter": "No"}, {"column4": "x"}]
    with pytest.raises(ArbologError, match="can only be read"):
        applied(patched("a", "sentence a", "tag 1 k9 -> k0"))


def test_ajka_keeps_every_reading():
    path = write("a", "se <l>se <c>k3c4 <l>s <c>k7c7 <c>k7c2\n. \n) \nAno <l>ano <c>k9\n")
    assert [sentence.text for sentence in read(path)] == ["se . )", "Ano"]
    run = arbolog("query", path, "-g", "reading(_, L, T)", "--format", "csv")
    assert run.out.split() == ["L,T", "se,k3c4", "s,k7c7", "s,k7c2", "ano,k9"]


def test_plain_prolog_loads_an_exported_corpus():
    odd = write("b.export", "#BOS 1\nit's\\\tNN\t--\t--\t0\n#EOS 1\n")
    arbolog("export", SAMPLE, odd, "--to", "prolog", "-o", "corpus.pl")
    heads = "discontinuous(P), head(P, H) ; source_id(S, '1'), root(S, H)"
    goal = f"forall(({heads}), (text(H, T), writeln(T)))"
    for path in ([], ["-p", f"arbolog={ROOT / 'pl'}"]):
        done = subprocess.run(
            ["swipl", *path, "-g", goal, "-t", "halt", "corpus.pl"], capture_output=True
        )
        assert (done.stdout, done.stderr) == (b"gebacken\nit's\\\n", b"")

"""The prague, alpino and btb packs on the spellings that their examples do not show."""

import re

import pytest

from support import arbolog, patch, treebank, write

CZECH = """
Staří  starý  A A Gen=M|Num=P|Cas=1 2 Atr
psi    pes    N N Gen=M|Num=P|Cas=1 3 Sb
spí    spát   V B Num=P|Per=3       0 Pred
v      v-1    R R Cas=6             6 AuxP
boudě  bouda  N N Gen=F|Num=S|Cas=6 4 Adv_Co
nebo   nebo   J ^ _                 3 Coord
venku  venku  D b _                 6 Adv_Co
,      ,      Z : _                 9 AuxX
myslím myslet V B Num=S|Per=1       3 Pred_Pa
.      .      Z : _                 0 AuxK
"""
LATIN = """
Marcus n-s---mn- 2 SBJ_AP_CO
,      u-------- 4 APOS
poeta  n-s---mn- 2 SBJ_AP_CO
et     c-------- 6 COORD
Iulia  n-s---fn- 4 SBJ_CO
cantant v3ppia--- 0 PRED
"""
EXPORT = """#BOS 1
De      de      lid LID(bep,stan,rest)          det 500
hond    hond    n   N(soort,ev,basis,zijd,stan) hd  500
blaft   blaffen ww  WW(pv,tgw,met-t)            hd  501
#500    --      NP  --                          su  501
#501    --      SMAIN --                        --  0
#EOS 1
"""
GAPPING = """<alpino_ds><node cat="top" rel="top"><node cat="conj" rel="--">
<node cat="smain" rel="cnj">
  <node rel="su" index="1" pos="name" word="Jan" begin="0"/>
  <node rel="hd" index="2" pos="verb" word="eet" begin="1"/></node>
<node rel="crd" pos="vg" word="en" begin="2"/>
<node cat="smain" rel="cnj"><node rel="su" index="1"/><node rel="hd" index="2"/></node>
</node></node></alpino_ds>
"""
BULGARIAN = """<textBTBV4><s><text>Новата книга падна.</text><analysis><S><Discourse/><CoIndex/>
<VPS><NPA><A><w ana="Afsd">Новата</w></A><N><w ana="Ncfsi">книга</w></N></NPA>
<V><w ana="Vppif-o3s">падна</w></V></VPS><pt>.</pt></S></analysis></s></textBTBV4>
"""


def rules(path):
    """The scheme is not named, so the pack has to be chosen by the file."""
    run = arbolog("check", path, "--format", "jsonl", "--jobs", 1, status=None)
    assert run.status in (0, 1), run.err
    return [finding["rule"] for finding in run.records]


def conllx(table):
    rows = enumerate(table.strip().split("\n"), 1)
    lines = ("\t".join([str(number), *row.split(), "_", "_"]) for number, row in rows)
    return write("czech.conll", "\n".join(lines) + "\n\n")


def perseus(table):
    word = '<word id="{}" form="{}" postag="{}" head="{}" relation="{}"/>\n'
    rows = enumerate(table.strip().split("\n"), 1)
    words = "".join(word.format(number, *row.split()) for number, row in rows)
    return write("latin.xml", f'<treebank><sentence id="1">\n{words}</sentence></treebank>')


@pytest.mark.parametrize("mark", ["_Co", "_M", ""])
def test_members_may_be_marked_in_either_way_or_not_at_all(mark):
    assert rules(conllx(CZECH.replace("_Co", mark))) == []


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("Cas=1 2", "Cas=4 2", ["attribute-case"]),
        ("Cas=1", "Cas=4", ["subject-case"]),
        ("Pred_Pa", "Pred", ["embedded-predicate"]),
        ("4 Adv_Co", "4 Adv", ["single-member"]),
        ("3 Coord", "3 AuxY", ["member-outside-coordination"] * 2),
    ],
)
def test_faults_in_czech_conllx(old, new, expected):
    assert rules(conllx(CZECH.replace(old, new))) == [f"prague/{name}" for name in expected]


def test_perseus_stacks_marks_and_describes_elided_heads():
    assert rules(perseus(LATIN)) == []
    assert rules(perseus("Marcus n-s---mn- 0 SBJ_ExD0_PRED_CO")) == []


def test_apos_may_be_on_the_apposed_word():
    table = LATIN.replace("2 SBJ_AP_CO", "4 SBJ_CO", 1).replace("4 APOS", "3 AuxX")
    assert rules(perseus(table.replace("2 SBJ_AP_CO", "1 APOS"))) == []


def test_final_punctuation_can_be_moved_to_the_root():
    path = conllx(CZECH.replace("0 AuxK", "3 AuxK"))
    assert rules(path) == ["prague/final-punctuation-below-root"]
    arbolog("check", path, "--patch", patch("sentence 1", "parent 10 3 -> 0"))


def test_alpino_labels_may_be_in_upper_case_and_tags_unparsed():
    assert rules(write("a.export", EXPORT)) == []
    shouted = re.sub(r" (det|hd|su) ", lambda match: match[0].upper(), EXPORT)
    assert rules(write("b.export", shouted)) == []
    assert rules(write("c.export", shouted.replace("zijd", "onz"))) == ["alpino/article-agreement"]


def test_alpino_has_older_tags_and_phrases_of_coindexed_nodes():
    assert rules(write("a.xml", GAPPING)) == []
    assert rules(write("b.xml", GAPPING.replace('"verb"', '"noun"'))) == ["alpino/head-word-class"]


def test_a_coindexed_node_counts_as_a_daughter():
    tree = "(smain (n:su Jan secondary=su:500) (ww:hd wil) (inf:vc (n:su Els) (ww:hd slapen)))"
    assert rules(treebank(tree, format="alpino")) == ["alpino/repeated-relation"]


def test_bultreebank_xml():
    assert rules(write("a.xml", BULGARIAN)) == []
    assert rules(write("b.xml", BULGARIAN.replace("Afsd", "Ansd"))) == ["btb/np-agreement"]

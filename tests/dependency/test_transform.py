import gzip
import random
from dataclasses import replace

import pytest

from arbolog.dependency.transform.transformation import MARKS, Transformation
from arbolog.errors import ArbologError
from arbolog.model.sentence import Node, Sentence
from arbolog.model.validity import tree_faults
from support import SAMPLE, arbolog, read, write

COORDINATION = Transformation(coordination=True)
VERB_GROUPS = Transformation(verb_groups=True)
BOTH = Transformation(coordination=True, verb_groups=True)

CZECH = (
    "1\tVčera\tvčera\tD\tb\t_\t7\tAdv\t_\t_\n"
    "2\tjsme\tbýt\tV\tB\tNum=P|Per=1\t3\tAuxV\t_\t_\n"
    "3\tčetli\tčíst\tV\tp\tNum=P|Ten=R\t7\tPred_Co\t_\t_\n"
    "4\tv\tv-1\tR\tR\tCas=6\t3\tAuxP\t_\t_\n"
    "5\tknihovně\tknihovna\tN\tN\tCas=6\t4\tAdv\t_\t_\n"
    "6\t,\t,\tZ\t:\t_\t7\tAuxX\t_\t_\n"
    "7\tale\tale\tJ\t^\t_\t0\tCoord\t_\t_\n"
    "8\tpršelo\tpršet\tV\tp\tNum=S|Ten=R\t7\tPred_Co\t_\t_\n"
    "9\t.\t.\tZ\t:\t_\t0\tAuxK\t_\t_\n\n"
)


def sentence(arcs):
    """From each word's `head/label`."""
    pairs = (arc.split("/") for arc in arcs.split())
    nodes = [Node(str(at), "word", parent=h, edge=e) for at, (h, e) in enumerate(pairs, 1)]
    return Sentence("s", nodes, dependency=True)


def arcs(tree):
    return " ".join(f"{node.parent}/{node.edge}" for node in tree.terminals)


def undone(transformation, trees):
    return replace(transformation, inverse=True).apply(trees)


# fmt: off
CHAINS = {
    "separators": ("4/Sb_Co 4/AuxX 4/Sb_Co 0/Coord 4/Sb_Co",
                   "0/Sb_Co 1/AuxX:sep 2/Sb_Co:conj 3/Coord:cc 4/Sb_Co:conj"),
    "shared": ("3/Atr 3/Sb_M 0/Coord 3/Sb_M 3/Atr",
               "2/Atr:shared 0/Sb_M 2/Coord:cc 3/Sb_M:conj 4/Atr:shared"),
    "prepositions": ("3/AuxP 1/Adv_Co 0/Coord 3/AuxP 4/Adv_Co",
                     "0/AuxP 1/Adv_Co 1/Coord:cc 3/AuxP:conj 4/Adv_Co"),
    "no suffixes": ("3/Atr 3/Obj 0/Coord 3/Obj", "2/Atr:shared 0/Obj 2/Coord:cc 3/Obj:conj"),
    "nested": ("2/OBJ_CO 4/COORD 2/OBJ_CO 0/COORD 4/OBJ_CO",
               "0/OBJ_CO 1/COORD:cc 2/OBJ_CO:conj 1/COORD:cc2 4/OBJ_CO:conj2"),
    "apposition": ("2/OBJ_AP_CO 4/APOS 2/OBJ_AP_CO 0/COORD 4/OBJ_CO",
                   "2/OBJ_AP_CO 0/APOS 2/OBJ_AP_CO 2/COORD:cc 4/OBJ_CO:conj"),
    "one conjunct": ("0/Coord 1/Pred_Co", "2/Coord:cc 0/Pred_Co"),
}
GROUPS = {
    "before": ("4/Sb 4/AuxV 4/Adv 0/Pred 4/Obj", "2/Sb 0/Pred 2/Adv 2/AuxV 4/Obj"),
    "after": ("2/Sb 0/Pred 2/Adv 2/AuxV 2/Obj", "2/Sb 4/AuxV 2/Adv 0/Pred 4/Obj"),
    "two": ("4/AuxV 4/AuxV 4/Sb 0/Pred 4/Obj", "0/Pred 1/AuxV 1/Sb 2/AuxV 4/Obj"),
    "stacked": ("2/AuxV 3/AuxV 0/Pred", "0/Pred 1/AuxV:stacked 2/AuxV"),
    "own dependent": ("2/AuxZ 3/AuxV 0/Pred", "2/AuxZ:own 0/Pred 2/AuxV"),
}
# fmt: on


@pytest.mark.parametrize("case", [*CHAINS, *GROUPS])
def test_a_construction_and_back(case):
    transformation = COORDINATION if case in CHAINS else VERB_GROUPS
    before, after = (CHAINS | GROUPS)[case]
    assert arcs(transformation.apply([sentence(before)])[0]) == after
    assert arcs(undone(transformation, [sentence(after)])[0]) == before


@pytest.mark.parametrize("marks", MARKS)
@pytest.mark.parametrize("case", CHAINS)
def test_the_inverse_need_not_know_the_variant(case, marks):
    tree = sentence(CHAINS[case][0])
    back = undone(COORDINATION, replace(COORDINATION, marks=marks).apply([tree]))
    is_lost = "shared" in CHAINS[case][1] and marks in ("none", "conjuncts")
    assert (back != [tree]) == is_lost


def random_trees(seed, marks=("",)):
    chance = random.Random(seed)
    functions = "Coord Coord Coord COORD Apos AuxP AuxC AuxV AuxV AuxX AuxY Pred Obj Atr"
    for _ in range(600):
        suffixes = ["", *chance.choice([["_Co", "_Ap", "_Co_Pa"], ["_CO", "_AP_CO"], ["_M"], []])]
        size = chance.randint(1, 16)
        order = chance.sample(range(1, size + 1), size)
        heads = {at: chance.choice([0, *order[:n] * 4]) for n, at in enumerate(order)}
        parts = (functions.split(), suffixes, marks)
        words = (f"{heads[at]}/{''.join(map(chance.choice, parts))}" for at in sorted(heads))
        yield sentence(" ".join(words))


@pytest.mark.parametrize("transformation", [COORDINATION, VERB_GROUPS, BOTH])
def test_random_trees_are_restored(transformation):
    trees = list(random_trees(1))
    results = transformation.apply(trees)
    assert not any(map(tree_faults, results))
    assert list(map(arcs, undone(transformation, results))) == list(map(arcs, trees))


def test_any_marks_give_a_tree_without_marks():
    marks = ["", "", ":cc", ":cc2", ":conj", ":conj2", ":sep", ":shared", ":own", ":stacked"]
    for tree in undone(BOTH, list(random_trees(2, marks))):
        assert not tree_faults(tree)
        assert ":" not in arcs(tree)


def test_a_cycle_is_refused():
    with pytest.raises(ArbologError, match="its own ancestor"):
        undone(BOTH, [sentence("2/Sb 1/Pred")])


def test_czech_keeps_its_encoding_and_layout():
    original = CZECH.replace("\n", "\r\n").encode("cp1250")
    options = ("--coordination", "--verb-groups", "--encoding", "cp1250")
    write("in/cs.conll.gz", gzip.compress(original))
    arbolog("transform", "in", *options, "-o", "out")
    assert arcs(read("out", encoding="cp1250")[0]) == (
        "2/Adv:shared 0/Pred_Co 2/AuxV 3/AuxP 4/Adv 3/AuxX:sep 6/Coord:cc 7/Pred_Co:conj 0/AuxK"
    )
    assert "transformed already" in arbolog("transform", "out", *options, "-o", "x", status=2).err
    arbolog("transform", "out", *options, "--inverse", "-o", "back")
    with gzip.open("back/cs.conll.gz") as restored:
        assert restored.read() == original


def test_losses_are_named_and_broken_sentences_kept():
    broken = CZECH.replace("0\tCoord", "8\tCoord")
    options = ("--coordination", "--marks", "none", "--skip-invalid")
    run = arbolog("transform", "-", *options, stdin=(broken + CZECH).encode())
    assert run.out.startswith(broken) and not run.out.endswith(CZECH)
    assert "sentence 2: --inverse would not restore the head or label of 1 “Včera”" in run.err
    assert "1 broken sentence copied" in run.err


def test_bad_usage():
    czech = write("cs.conll", CZECH)
    assert "Prague-style" in arbolog("transform", SAMPLE, "--coordination", status=2).err
    assert "--verb-groups" in arbolog("transform", czech, status=2).err
    with pytest.raises(ArbologError, match="Did you mean shared"):
        Transformation(marks="share")


@pytest.mark.parametrize("name", ["perseus-latin", "tamil-ttb"])
def test_real_treebanks(shared, name):
    trees = [tree for tree in read(shared / "data" / name) if not tree.fatal_fault]
    assert undone(BOTH, BOTH.apply(trees)) == trees
    for tree, chained in zip(trees, COORDINATION.apply(trees), strict=True):
        conjunctions = {n.id for n in tree.terminals if n.edge.lower().startswith("coord")}
        for old, new in zip(tree.terminals, chained.terminals, strict=True):
            if old.parent in conjunctions and old.edge.endswith(("_CO", "_M")):
                assert new.parent != old.parent or ":conj" in new.edge

"""Where Tregex and TGrep2, or Java's and Perl's expressions, read a pattern differently."""

import pytest

from arbolog import Treebank
from support import arbolog, write

TREES = """
( (S (NP-SBJ-1 (DT The) (NN gull)) (VP (VBD hoped) (S (NP-SBJ (-NONE- *-1)) (VP (VB rest))))) )
( (S (NP-SBJ (-NONE- *)) (VP (VB Eat) (-LRB- -LRB-) (NP (`` ``) (CD 12)) (-RRB- -RRB-))) )
"""


@pytest.mark.parametrize(
    ("pattern", "count"),
    [
        ("VP < VBD | @NP < DT", 2),
        ("VP < VBD|VB", 3),
        ("__{pos: VB | VBD}", 3),
        ("-NONE- < *", 1),
        ("/^-LRB-$/ < /LRB/", 1),
        (r"/\(/", 0),
        ("/^[a-z&&[^a-g]]/ !< __", 2),
        ("/^[[g][h]]/", 2),
        ("NP-SBJ <# __", 2),
        (r"/^\p{Digit}+$/", 1),
        (r"/^\p{Punct}+$/", 3),
        (r"/^[\p{Upper}]\p{IsAlphabetic}\u0074$/", 1),
        ("`` < ``", 1),
    ],
)
def test_counts_as_in_tregex(pattern, count):
    assert arbolog("find", "--count", "--", pattern, write("a.mrg", TREES)).out == f"{count}\n"
    with Treebank("a.mrg") as treebank:
        assert len(list(treebank.find(pattern))) == count


def test_a_star_is_a_wildcard_where_no_label_is_one():
    write("a.mrg", TREES.replace("*)", "*PRO*)"))
    write("p.py", "import arbolog\narbolog.Rule('r', pattern='-NONE- < *', message='m')\n")
    run = arbolog("find", "--count", "--", "-NONE- < *", "a.mrg")
    assert (run.out, "as in TGrep2" in run.err) == ("2\n", True)
    with Treebank("a.mrg") as treebank:
        assert len(list(treebank.find("-NONE- < *"))) == len(treebank.check(packs="p.py")) == 2
    with Treebank(write("b.mrg", TREES)) as treebank:
        assert len(treebank.check(packs="p.py")) == 1

from arbolog.formats.notation import parse_notation
from arbolog.report.drawing import draw
from support import SAMPLE, arbolog


def drawn(tree):
    return draw(parse_notation(tree)[0]).plain.splitlines()


def test_branches_cross():
    assert drawn("(S (VP:OC (NN:OA 1=Post) (VVPP:HD 3=gelesen)) (VAFIN:HD 2=hat)) ($. 4=.)") == [
        " 501 ┌─ S",
        " 500 ├─┬─ OC VP",
        "   1 │ ├─── OA NN     Post",
        "   2 └─│─── HD VAFIN  hat",
        "   3   └─── HD VVPP   gelesen",
        "   4 ╶─ $.            .",
    ]


def test_a_dependency_tree_is_drawn_the_same_way():
    assert drawn("the DET 2 det; dog NOUN 3 nsubj; barks VERB 0 root") == [
        " 1   ┌─── det DET   the",
        " 2 ┌─┴─ nsubj NOUN  dog",
        " 3 └─ root VERB     barks",
    ]


def test_show_finds_a_sentence_and_names_its_secondary_edges():
    shown = arbolog("show", SAMPLE, "--sentence", "s5").out
    assert "Greta spielt Geige und Otto Flöte ." in shown
    assert "also HD of 501" in shown
    assert "Dorf" not in shown
    assert "no sentence s99" in arbolog("show", SAMPLE, "--sentence", "s99", status=2).err

import pytest
from hypothesis import given

from arbolog.dependency.convert.conversion import Conversion
from arbolog.formats.notation import parse_notation
from arbolog.model.validity import tree_faults
from strategies import phrase_trees
from support import SAMPLE, SAMPLE_PATCH, arbolog, patch, treebank

GAPPED = "(CS (S:CJ (NE:SB Eva) (VVFIN:HD liest)) (KON:CD und) (S:CJ (PPER:SB er) (NN:OA Post)))"


def converted(sentence, **settings):
    sentence.scheme = "tiger"
    return Conversion("conllx", **settings).convert([sentence])


def arcs(tree, **settings):
    """The dependency tree as `word<head`, and the root as itself."""
    [sentence], _ = converted(parse_notation(tree)[0], **settings)
    forms = {node.id: f"<{node.form}" for node in sentence.words}
    return " ".join(node.form + forms.get(node.parent, "") for node in sentence.words)


@pytest.mark.parametrize(
    ("tree", "expected"),
    [
        ("(NP (ART:NK eine) (NN:NK Tasse) (NN:NK Tee))", "eine<Tasse Tasse Tee<Tasse"),
        ("(PN (NE:PNC Eva) (NE:PNC Roth))", "Eva<Roth Roth"),
        ("(NP (NE:NK Eva) (CNP:NK (NN:CJ A) (NN:CJ B)))", "Eva<A A B<A"),
        ("(NP (ADV:MO nur) (ART:NK einer))", "nur<einer einer"),
        (
            "(PP (ADV:MO nur) (APPR:AC im) (ADJA:NK alten) (NN:NK Haus) (NE:AG Evas))",
            "nur<im im alten<Haus Haus<im Evas<Haus",
        ),
        ("(PP (ADV:MO auch) (PROAV:NK dafür))", "auch<dafür dafür"),
        ("(CNP (NN:CJ A) (NN:CJ B) (KON:CD und) (NN:CJ C))", "A B<A und<B C<und"),
        ("(CNP (TRUNC:CJ Bus-) (KON:CD und) (NN:CJ Bahn))", "Bus-<und und<Bahn Bahn"),
        (GAPPED, "Eva<liest liest und<liest er<Post Post<und"),
        (
            "(S (NP:SB (NN:NK 1=A) (NE:APP 3=B)) (VVFIN:HD 5=geht)) ($, 2=,) ($, 4=;) ($. 6=.)",
            "A<geht ,<A B<A ;<geht geht .<geht",
        ),
        (
            "(S (VVFIN:HD 1=sagt) (NP:OA (ADJA:NK 3=guten) (NN:NK 4=Tag))) ($( 2=„) ($( 5=“)",
            "sagt „<Tag guten<Tag Tag<sagt “<Tag",
        ),
    ],
)
def test_heads(tree, expected):
    assert arcs(tree) == expected


@pytest.mark.parametrize(
    ("tree", "expected"),
    [
        ("(S (NP:SB (ART:NK a) (NN:NK b)) (NN:OA c))", "a b <empty> c"),
        ("(S (KOUS:CP a) (NN:SB b) (NN:OA c))", "a b c <empty>"),
        ("(NP (NN:NK a) (S:RC (PRELS:SB b) (NN:OA c)))", "a b c <empty>"),
        ("(VP (NN:OA a) (ADV:MO b) (S:OC (VVFIN:HD c)))", "a b <empty> c"),
    ],
)
def test_an_empty_verb_stands_where_german_has_its_verbs(tree, expected):
    [sentence], _ = converted(parse_notation(tree)[0], ellipsis="keep")
    assert sentence.text == expected


def test_the_three_formats_keep_an_ellipsis():
    keep = ("convert", treebank(GAPPED), "--ellipsis", "keep", "--to")
    rows = [line.split("\t") for line in arbolog(*keep, "conllu").out.splitlines()[2:-1]]
    assert [(row[0], row[3], row[4], *row[6:9]) for row in rows] == [
        ("1", "PROPN", "NE", "2", "SB", "2:SB"),
        ("2", "VERB", "VVFIN", "0", "root", "0:root"),
        ("3", "CCONJ", "KON", "2", "CD", "2:CD"),
        ("4", "PRON", "PPER", "5", "SB", "4.1:SB"),
        ("4.1", "VERB", "<EMPTY>", "_", "_", "3:CJ"),
        ("5", "NOUN", "NN", "3", "CJ", "4.1:OA"),
    ]
    assert "5\t<empty>\t_\t<EMPTY>\t<EMPTY>\t_\t3\tCJ\t_\t_\n" in arbolog(*keep, "conllx").out
    assert (
        "5\t<empty>\t_\t_\t<EMPTY>\t_\t_\t_\t3\t_\tCJ\t_\t_\t_\n" in arbolog(*keep, "conll09").out
    )


def test_it_never_guesses_unless_told_to():
    run = arbolog("convert", SAMPLE, status=1)
    assert "sentence s6: the AVP s6_502 “gar nicht” has no head" in run.err
    assert run.out.count("# sent_id") == 6
    run = arbolog("convert", SAMPLE, "--fallback")
    assert "has no head; took “nicht”" in run.err
    assert run.out.count("# sent_id") == 8
    assert arbolog("convert", SAMPLE, "--patch", SAMPLE_PATCH).out.count("# sent_id") == 8


def test_manual_heads():
    path = treebank(
        "(NP (NN:NK Club) (NN:NK GmbH))", "(PP (APPR:AC im) (NN:NK Club) (NN:NK GmbH))", GAPPED
    )
    lines = ("sentence 1", "head 500 none -> 2", "sentence 2", "head 500 none -> 3")
    fix = patch(*lines, "sentence 3", "resolved-head 501 none -> 4")
    blocks = arbolog("convert", path, "--patch", fix, "--to", "conllx").out.strip().split("\n\n")
    heads = ["".join(row.split("\t")[6] for row in block.split("\n")) for block in blocks]
    assert heads == ["20", "031", "20234"]


@given(phrase_trees())
def test_with_fallback_any_tree_becomes_a_dependency_tree(tree):
    for ellipsis in ("resolve", "keep"):
        [sentence], _ = converted(tree, ellipsis=ellipsis, fallback=True)
        assert tree_faults(sentence) == []
        assert [node.parent for node in sentence.words].count("0") == 1
        assert sentence.text.replace("<empty>", "").split() == tree.text.split()

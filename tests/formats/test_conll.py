import pytest

from arbolog.model.features import features
from support import applied, arbolog, patched, read, write


def table(text):
    return "".join(
        x + "\n" if x[:1] == "#" else x.replace(" ", "\t") + "\n" for x in text.split("\n")
    )


RICH = table("""# newdoc
#sent_id=a1
# text = Im New York
0.1 _ _ VERB _ _ _ _ 0:root _
1-2 Im _ _ _ _ _ _ _ Typo=No
1 In in ADP APPR _ 3 case 3:case _
1.1 war sein AUX _ _ _ _ 0.1:cop CopyOf=-1
2 dem der DET ART Case=Dat|PronType=Art,Dem 3 det 3:det _
3 New~York _ PROPN NE _ 0 root 0.1:obl:in SpaceAfter=No|Flag
""").replace("~", " ")
PRAGUE = table("""1 Spí spát-1 V B Num=S|Per=3 0 Pred 0 Pred
2 . . Z : _ 0 AuxK 1 AuxK
""")
SEMANTIC = table("""12_1 Eva _ Eva NE NE _ nom 2 2 SB SB _ _ A0
12_2 lacht lachen lachen _ VVFIN _ _ _ 0 _ -- Y lachen.1 _
""")


def test_conllu_with_everything():
    [found] = read(write("a", RICH))
    assert (found.id, found.faults, found.attributes) == ("a1", [], {"text": "Im New York"})
    assert [word.form for word in found.words] == ["In", "dem", "New York"]
    assert [node.id for node in found.terminals if node.kind == "empty"] == ["0.1", "1.1"]
    assert found.words[2].secondary == (("obl:in", "0.1"),)
    assert found.words[2].attributes == {"SpaceAfter": "No", "Flag": ""}
    assert features(found.words[1].morph)[1:] == (("PronType", "Art"), ("PronType", "Dem"))
    exported = arbolog("export", "a", "--to", "conllu")
    assert exported.out == RICH.replace("#sent", "# sent")
    assert "cannot hold" not in exported.err


def test_tagged_but_unparsed():
    path = write("a.conllu", table("1 Hi _ INTJ _ _ _ _ _ _\n2 you _ PRON _ _ _ _ _ _\n"))
    assert "No findings" in arbolog("check", path, "--pack", "structure").out
    assert arbolog("query", path, "-g", "root(_, _)", "--count").out == "0\n"


def test_conllx_with_several_roots_and_projective_heads():
    [found] = read(write("a", PRAGUE))
    assert (found.scheme, [word.parent for word in found.words]) == ("prague", ["0", "0"])
    assert arbolog("export", "a", "--to", "conllx").out == PRAGUE


def test_conll09_falls_back_on_predicted_columns():
    [found] = read(write("a", SEMANTIC))
    assert found.id == "12"
    assert [(w.lemma, w.tag, w.parent) for w in found.words] == [
        ("Eva", "NE", "12_2"),
        ("lachen", "VVFIN", "0"),
    ]
    assert found.words[0].attributes["APRED1"] == "A0"


def test_a_line_that_cannot_be_read_is_a_fault():
    fault = read(write("a.conllu", RICH.replace("\tAPPR", "")))[0].fatal_fault
    assert (fault.kind, fault.line) == ("malformed", 6)
    assert "expected 10 columns separated by tabs, found 9" in fault.message


@pytest.mark.parametrize("end", ["\n", "\r\n"])
@pytest.mark.parametrize(
    ("text", "lines", "old", "new"),
    [
        (RICH, ["sentence a1", "tag 2 DET -> PRON"], "DET", "PRON"),
        (RICH, ["sentence a1", "attribute 3 SpaceAfter No -> none"], "SpaceAfter=No|", ""),
        (RICH, ["sentence a1", "add secondary 2 dep 1"], "3:det", "1:dep|3:det"),
        (PRAGUE, ["sentence 1", "parent 2 0 -> 1"], "0\tAuxK", "1\tAuxK"),
        (PRAGUE.replace("\t", "  "), ["sentence 1", "xpos 1 B -> p"], "  B  ", "  p  "),
        (SEMANTIC, ["sentence 12", "parent 1 2 -> 0"], "2\t2\tSB", "0\t2\tSB"),
    ],
)
def test_a_correction_changes_nothing_else(text, lines, old, new, end):
    text = text.replace("\n", end)
    assert applied(patched(write("a", text), *lines)).decode() == text.replace(old, new)


def test_adding_a_word_renumbers_heads_tokens_and_enhanced_edges():
    lines = (
        "sentence a1",
        "words In dem New York",
        "add word x form=Und tag=CCONJ edge=cc parent=3",
    )
    [found] = read(write("b", applied(patched(write("a", RICH), *lines))))
    assert [(node.id, node.parent) for node in found.words] == [
        ("1", "4"),
        ("2", "4"),
        ("3", "4"),
        ("4", "0"),
    ]
    assert (found.tokens[0][:3], found.words[3].secondary) == (
        ("2", "3", "Im"),
        (("obl:in", "1.1"),),
    )

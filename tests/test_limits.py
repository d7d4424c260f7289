import pytest

from arbolog.errors import ArbologError
from arbolog.model.sentence import Node, Sentence
from support import arbolog, document, read, write

PHRASE_FORMATS = ["tiger", "export"]


def flat(words):
    terminals = [Node(f"w{n}", "word", "NN", "a", edge="NK", parent="p") for n in range(words)]
    return Sentence("1", terminals, [Node("p", "phrase", "NP")])


def nested(depth):
    phrases = [Node(f"p{n}", "phrase", "NP", edge="NK", parent=f"p{n + 1}") for n in range(depth)]
    phrases[-1].parent = phrases[-1].edge = ""
    return Sentence("1", [Node("w", "word", "NN", "a", edge="NK", parent="p0")], phrases)


@pytest.mark.parametrize("format", PHRASE_FORMATS)
@pytest.mark.parametrize(
    ("make", "most", "limit"), [(flat, 10_000, "10,000 words"), (nested, 1_000, "1,000 deep")]
)
def test_the_limit_is_read_and_one_more_is_refused(format, make, most, limit):
    assert not read(write("a", document([make(most)], format)))[0].faults
    with pytest.raises(ArbologError, match=limit) as raised:
        read(write("a", document([make(most + 1)], format)))
    assert raised.value.line


@pytest.mark.parametrize("sentence", [flat(10_000), nested(1_000)], ids=["flat", "nested"])
def test_commands_work_at_the_limits(sentence):
    path = write("a.xml", document([sentence]))
    assert "No findings" in arbolog("check", path).out
    assert arbolog("convert", path).out.count("\tNOUN\t") == len(sentence.words)
    assert arbolog("show", path).out.count("NK") == len(sentence.nodes) - 1


def test_a_sentence_that_never_ends_is_not_held_in_memory():
    with pytest.raises(ArbologError, match="no sentence ends within"):
        read(write("a.xml", "<s><graph><terminals>" + '<t id="1"/>' * 2_000_000))

import pytest
from hypothesis import given

from arbolog.errors import ArbologError
from arbolog.formats.negra import EXPORT
from arbolog.formats.notation import parse_notation
from arbolog.formats.parsing import parse_text
from strategies import phrase_trees
from support import document, read, shape, write

PLAIN = "#BOS 1\nEs\tPPER\t--\tSB\t500\nregnet\tVVFIN\t--\tHD\t500\n#500\tS\t--\t--\t0\n#EOS 1\n"


def read_text(text):
    return read(write("corpus.export", text))


@pytest.mark.parametrize(
    "text",
    [
        "#FORMAT 3\n" + PLAIN,
        "#FORMAT 4\n" + PLAIN.replace("\tP", "\t--\tP").replace("\tV", "\t--\tV"),
        "%% header\n#BOT ORIGIN\n0\tnews\n#EOT ORIGIN\n\n" + PLAIN,
        PLAIN.replace("\t", "\t\t\t"),
        PLAIN.replace("\t", "   "),
        PLAIN.replace("\tSB\t", " SB "),
        PLAIN.replace("#BOS 1", "#BOS 1 2 899651462 1 %% a headline"),
        PLAIN.replace("SB\t500", "SB\t500\t%% doubtful 7\n%% a whole line\n"),
    ],
)
def test_spellings_of_one_sentence_read_alike(text):
    [plain], [found] = read_text(PLAIN), read_text(text)
    assert (found.id, found.faults, shape(found)) == ("1", [], shape(plain))


@pytest.mark.parametrize("word", ["#", "#1", "#2024", "#BOS", "#EOS", "%%", "New York"])
def test_a_word_may_look_like_markup(word):
    for replaced in ("Es", "regnet"):
        [found] = read_text(PLAIN.replace(replaced, word))
        assert found.text == "Es regnet".replace(replaced, word)
        assert (len(found.phrases), found.faults) == (1, [])


def test_further_pairs_are_secondary_edges():
    [found] = read_text(PLAIN.replace("SB\t500", "SB\t500\tOA\t500\tDA\t500"))
    assert found.words[0].secondary == (("OA", "500"), ("DA", "500"))


def test_ids_need_not_be_numbers():
    assert read_text(PLAIN.replace("OS 1", "OS doc/a-4"))[0].id == "doc/a-4"


def test_a_missing_column_is_a_fault_on_its_line():
    four = "#FORMAT 4\n" + PLAIN.replace("\tP", "\tes\tP").replace("\tS\t", "\t--\tS\t")
    fault = read_text(four)[0].fatal_fault
    assert (fault.kind, fault.line, fault.message) == (
        "malformed",
        4,
        "this line has one column too few",
    )


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (PLAIN + PLAIN.replace("#EOS 1\n", ""), 6, "no #EOS"),
        (PLAIN.replace("#EOS 1\n", "") + PLAIN, 1, "no #EOS"),
        (PLAIN + PLAIN.replace("#BOS 1\n", ""), 6, "outside any sentence"),
        ("#FORMAT 5\n" + PLAIN, 1, "not a version"),
    ],
)
def test_a_damaged_file_is_refused_with_its_line(text, line, cause):
    with pytest.raises(ArbologError, match=cause) as raised:
        read_text(text)
    assert raised.value.line == line


def test_words_past_500_are_not_taken_for_phrases():
    [long] = parse_notation("(NP " + "(NN:NK a) " * 600 + ")")
    long.phrases[0].id = "top"
    for word in long.words:
        word.parent = "top"
    for text in (document([long], "export"), document([long], "export").replace("601", "500")):
        [found] = parse_text(EXPORT.reader, text)
        assert shape(found) == shape(long)


@given(phrase_trees())
def test_writing_and_reading_is_the_identity(tree):
    tree.root = [node.id for node in tree.nodes if not node.parent][-1]
    [found] = parse_text(EXPORT.reader, document([tree], "export"))
    assert shape(found) == shape(tree)

"""What is remembered of a file never changes how it is read."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from arbolog.corpus import blocks, layout
from arbolog.corpus.loader import Corpus, Options
from arbolog.corpus.repeated_ids import RepeatedIds
from arbolog.corpus.sources import Source
from arbolog.errors import ArbologError
from arbolog.formats.notation import parse_notation
from support import document, write

SCRAPS = [
    "\n", "\n\n", "ä", " ", "(", ")", "<!--", "-->", "</s>", '<s id="7">', "<s/>", "</body>",
    "#EOS 3\n", "#FORMAT 3\n", "%% x\n", "\tremark", ' xmlns:a="b"', "(S (NN x))\n",
    "# sent_id = 2\n",
]  # fmt: skip


@pytest.fixture(autouse=True)
def _tiny_blocks(monkeypatch):
    monkeypatch.setattr(blocks, "_MOST_SENTENCES", 2)
    monkeypatch.setattr(layout, "_WORTH_REMEMBERING", 0)


def text_in(format):
    tree = "w{0} NOUN 2 nsubj; v VERB 0 root" if "conll" in format else "(S (NN:SB w{0}) (V:HD ö))"
    return document(parse_notation("\n\n".join(map(tree.format, range(14)))), format)


def seen(format, **options):
    try:
        corpus = Corpus(["corpus"], Options(format=format, scheme="unknown", **options))
        return [(item.segment, item.repeats_id_of) for item in corpus.items()]
    except ArbologError as error:
        return str(error)


@pytest.mark.parametrize("format", ["tiger", "penn", "discbracket", "export", "conllx", "conllu"])
@given(
    st.lists(st.tuples(st.floats(0, 1), st.integers(0, 200), st.sampled_from(SCRAPS)), max_size=4)
)
def test_after_any_edit_a_file_reads_as_without_a_cache(format, edits):
    text = text_in(format)
    write("corpus", text)
    seen(format)
    for share, cut, scrap in edits:
        at = int(share * len(text))
        # Half of the edits fall between lines, where most leave the file readable.
        at = text.rfind("\n", 0, at) + 1 if cut % 2 else at
        text = text[:at] + scrap + text[at + cut * (cut % 3 == 0) :]
        write("corpus", text)
        assert seen(format) == seen(format, cache=False)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "latin-1", "utf-16"])
def test_blocks_are_the_files_own_segments(encoding):
    write("corpus", text_in("penn").encode(encoding))
    [source] = Corpus(["corpus"], Options()).sources
    expected = [(segment, 0) for segment in source.segments() if segment.id]
    assert seen("penn") == seen("penn") == expected


def test_only_the_part_around_an_edit_is_cut_again(monkeypatch):
    text = text_in("tiger")
    write("corpus", text)
    seen("tiger")
    write("corpus", text.replace('"w7"', '"longer"'))
    split, cut = Source.split, []
    monkeypatch.setattr(Source, "split", lambda *a: (cut.append(s) or s for s in split(*a)))
    assert "longer" in str(seen("tiger"))
    assert sum(segment.id is not None for segment in cut) == 4


def test_a_file_that_changes_during_a_run_is_refused():
    write("corpus", text_in("penn"))
    seen("penn")
    sentences = Corpus(["corpus"], Options()).items()
    next(sentences)
    write("corpus", text_in("penn").replace("w9", "x9"))
    with pytest.raises(ArbologError, match="changed while it was being read"):
        list(sentences)


@given(st.lists(st.lists(st.sampled_from([*"abcdefgh", "1", "01"]), min_size=1, max_size=4)))
def test_namesakes_are_found_alike_in_memory_and_on_disk(batches):
    namesakes, first, line = RepeatedIds(most_in_memory=2), {}, 1
    for ids in batches:
        lines = range(line, line := line + len(ids))
        earliest = [first.setdefault(name, own) for name, own in zip(ids, lines, strict=True)]
        expected = {at: was for at, was in enumerate(earliest) if was != lines[at]}
        assert namesakes.add(ids, lines) == expected
    namesakes.close()

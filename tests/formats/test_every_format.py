"""However a file was saved, every reader gives the same result, and writes it back unharmed."""

import codecs
import csv
import gzip
import io
from pathlib import Path
from unicodedata import normalize

import pytest

from arbolog.corpus.loader import Corpus, Options
from arbolog.correcting.writing_back import write_corrected
from arbolog.errors import ArbologError
from format_samples import SAMPLES
from strategies import AWKWARD_WORDS
from support import arbolog, read, shape, write

GERMAN = [("Bäcker", "grüßen"), ("Möwen", "kreischen")]
CZECH = [("Čtenáři", "přemýšlejí"), ("Žáci", "běží")]
BULGARIAN = [("Децата", "играят"), ("Кучето", "лае")]
QUOTED = [("„Bäcker“", "grüßen"), ("Preis–Leistung", "zählt")]
SAVED_AS = {
    "utf-8 with mark": (GERMAN, lambda text: codecs.BOM_UTF8 + text.encode()),
    "utf-16": (CZECH, lambda text: text.encode("utf-16")),
    "utf-16 big-endian": (CZECH, lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be")),
    "utf-16 without mark": (CZECH, lambda text: text.encode("utf-16-le")),
    "latin-1": (GERMAN, lambda text: text.encode("latin-1")),
    "latin-2": (CZECH, lambda text: text.encode("iso8859-2")),
    "cp1250": (CZECH, lambda text: text.encode("cp1250")),
    "cp1251": (BULGARIAN, lambda text: text.encode("cp1251")),
    "cp1252": (QUOTED, lambda text: text.encode("cp1252")),
    "crlf": (GERMAN, lambda text: text.replace("\n", "\r\n").encode()),
    "cr": (GERMAN, lambda text: text.replace("\n", "\r").encode()),
    "no final newline": (GERMAN, lambda text: text.rstrip("\n").encode()),
    "blank lines": (
        GERMAN,
        lambda text: ("\n\n" + text.replace("\n\n", "\n\n\n") + "\n\n").encode(),
    ),
    "gzip": (GERMAN, lambda text: gzip.compress(text.encode())),
    "nfd": (CZECH, lambda text: normalize("NFD", text).encode()),
}


@pytest.fixture(params=SAMPLES)
def sample(request):
    return SAMPLES[request.param]


def corpus_of(*paths, **options):
    return Corpus([str(path) for path in paths], Options(**options))


@pytest.mark.parametrize("way", SAVED_AS)
def test_a_file_reads_alike_and_comes_back_byte_for_byte(sample, way):
    words, save = SAVED_AS[way]
    clean = read(write(f"clean{sample.extension}", sample.text(*words)))
    path = write(f"saved{sample.extension}", save(sample.text(*words)))
    found = read(path)
    assert [sentence.text for sentence in found] == [" ".join(pair) for pair in words]
    assert [(s.id, shape(s)) for s in found] == [(s.id, shape(s)) for s in clean]
    written = io.BytesIO()
    write_corrected(corpus_of(path), 0, written)
    assert written.getvalue() == path.read_bytes()


@pytest.mark.parametrize("name", ["CORPUS{EXTENSION}", "corpus", "corpus.txt"])
def test_the_name_does_not_matter(sample, name):
    write(Path("folder", name.format(EXTENSION=sample.extension.upper())), sample.text(*GERMAN))
    assert len(read("folder")) == 2


@pytest.mark.parametrize("name", SAMPLES)
def test_the_format_is_told_from_the_content(name):
    assert corpus_of(write("corpus", SAMPLES[name].text(*GERMAN))).sources[0].format == name


@pytest.mark.parametrize("size", [1, 5, 64])
def test_a_file_is_cut_alike_in_pieces_of_any_size(sample, size):
    text = sample.text(*GERMAN, *CZECH)
    reader = corpus_of(write("corpus", text)).sources[0].reader
    segments = list(reader.split(text[at : at + size] for at in range(0, len(text), size)))
    assert [s for s in segments if s.id is not None] == [
        s for s in reader.split([text]) if s.id is not None
    ]
    assert "".join(segment.text for segment in segments) == text


def test_an_empty_file_has_no_sentences(sample):
    assert read(write(f"empty{sample.extension}", "")) == []


def test_other_files_in_a_folder_are_named_and_passed_over(sample):
    write(f"folder/corpus{sample.extension}", sample.text(*GERMAN))
    write("folder/README.txt", sample.text(*GERMAN))
    write("folder/LICENSE", "Permission is granted (see below).")
    write("folder/notes.xml", "<notes><s>A remark.</s></notes>")
    write("folder/logo.png", bytes(range(256)))
    corpus = corpus_of("folder")
    assert [Path(source.name).name for source in corpus.sources] == [f"corpus{sample.extension}"]
    assert len(corpus.other_files) == 4


def test_a_guessed_encoding_is_announced(sample):
    path = write(f"old{sample.extension}", sample.text(*CZECH).encode("cp1250"))
    assert "read as cp1250" in arbolog("stats", path).err
    assert not corpus_of(path, encoding="cp1250").sources[0].encoding.doubt


def test_a_stray_byte_in_utf8_is_refused_with_its_line(sample):
    text = sample.text(*CZECH)
    path = write(f"bad{sample.extension}", text.encode().replace("Ž".encode(), b"\x8e", 1))
    with pytest.raises(ArbologError, match="0x8E") as raised:
        read(path)
    assert raised.value.line == text[: text.index("Ž")].count("\n") + 1


def test_an_id_may_occur_in_two_files_and_twice_in_one(sample):
    for name in "ab":
        write(f"folder/{name}{sample.extension}", sample.text(*GERMAN, ids=["7", "7"]))
    found = read("folder")
    repeats = [any(f.kind == "repeated-sentence-id" for f in s.faults) for s in found]
    assert repeats == [False, sample.has_ids] * 2


def test_words_stay_text_through_prolog_on_any_path_and_locale(sample):
    words = AWKWARD_WORDS
    path = write(f'it\'s "a" tréé %p/x{sample.extension}', sample.text(*(("a", w) for w in words)))
    goal = "word(_W), span(_W, 2, _), form(_W, F)"
    run = arbolog("query", path, "--goal", goal, "--format", "jsonl", LC_ALL="C")
    assert [record["F"] for record in run.records] == words


def test_words_stay_text_in_csv_and_on_the_terminal():
    words = [*AWKWARD_WORDS, "[bold]x[/bold]", ":smile:", "\x1b[2J", "\x1f"]
    path = write("a.export", SAMPLES["export"].text(*(("a", word) for word in words)))
    query = ("query", path, "--goal", "word(_W), span(_W, 2, _), form(_W, F)")

    def column(format):
        return [row[0] for row in csv.reader(io.StringIO(arbolog(*query, "--format", format).out))]

    assert column("raw-csv") == ["F", *words]
    guarded = {"=A1": "'=A1", "\x1b[2J": "\\x1b[2J", "\x1f": "\\x1f"}
    assert column("csv") == ["F", *(guarded.get(word, word) for word in words)]
    for shown in (arbolog(*query).out, arbolog("show", path).out):
        assert all(word in shown for word in words[:-2])
        assert "\x1b" not in shown
        assert "\\x1b[2J" in shown


def test_standard_input(sample):
    run = arbolog("stats", "-", "--format", "jsonl", stdin=sample.text(*GERMAN).encode())
    assert run.records[0]["words"] == 4


def test_a_field_past_the_limit_is_refused(sample):
    assert read(write(f"a{sample.extension}", sample.text(("a" * 99_000, "b"))))
    with pytest.raises(ArbologError, match="100,000 characters a field"):
        read(write(f"a{sample.extension}", sample.text(("a" * 100_001, "b"))))


def test_a_declared_encoding_is_believed_unless_the_bytes_are_utf8():
    text = '<?xml version="1.0" encoding="ISO-8859-1"?>\n' + SAMPLES["tiger"].text(*GERMAN)
    for encoding, doubted in (("latin-1", False), ("utf-8", True)):
        path = write("a.xml", text.encode(encoding))
        assert read(path)[0].text == "Bäcker grüßen"
        assert bool(corpus_of(path).sources[0].encoding.doubt) == doubted


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (gzip.compress(b"#BOS 1\n" * 99, mtime=0)[:-9], "damaged"),
        (b"Dear reader,", "not look like"),
    ],
)
def test_what_is_no_treebank_is_refused(content, cause):
    assert cause in arbolog("stats", write("file", content), status=2).err

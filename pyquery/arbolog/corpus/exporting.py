"""Writing a corpus's trees in another format."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import BinaryIO, cast

from arbolog.corpus.loader import Corpus
from arbolog.errors import located
from arbolog.formats.base import Format, Writer
from arbolog.formats.losses import losses
from arbolog.formats.parsing import parse_text
from arbolog.formats.registry import format_named
from arbolog.model.projection import with_phrases
from arbolog.model.sentence import Sentence


@dataclass(frozen=True)
class _Exporting:
    target: str
    cache_key = ""

    def __call__(self, sentences: list[Sentence]) -> tuple[list[tuple[str, str]], Counter[str]]:
        format = format_named(self.target)
        writer = cast(Writer, format.writer)
        texts, lost = [], Counter[str]()
        for sentence in sentences:
            if sentence.dependency and format.holds == "phrases":
                sentence = with_phrases(sentence)
                lost["dependencies (each head becomes a phrase)"] += len(sentence.phrases)
            with located(sentence.file, sentence.line):
                text = writer.write(sentence)
            texts.append((sentence.id, text))
            if format.reader:
                [reread] = parse_text(format.reader, writer.header + text + writer.footer)
                lost += losses(sentence, reread)
        return texts, +lost


def export(corpus: Corpus, format: Format, output: BinaryIO) -> tuple[Counter[str], Counter[str]]:
    """Returns what the format could not hold, and how often each sentence id was written."""
    lost, ids = Counter[str](), Counter[str]()

    def texts() -> Iterator[str]:
        for written, shard_losses in corpus.map(_Exporting(format.name)):
            lost.update(shard_losses)
            ids.update(name for name, _ in written)
            yield "".join(text for _, text in written)

    write_document(cast(Writer, format.writer), texts(), output)
    return lost, ids


def write_document(writer: Writer, texts: Iterable[str], output: BinaryIO) -> None:
    output.write(writer.header.encode())
    output.writelines(text.encode() for text in texts)
    output.write(writer.footer.encode())

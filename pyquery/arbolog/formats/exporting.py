"""Writing trees in another format."""

from collections import Counter
from dataclasses import dataclass
from typing import cast

from arbolog.errors import located
from arbolog.formats.base import Writer
from arbolog.formats.losses import losses
from arbolog.formats.parsing import parse_text
from arbolog.formats.registry import format_named
from arbolog.model.projection import with_phrases
from arbolog.model.sentence import Sentence


@dataclass(frozen=True)
class Exporting:
    """Gives each sentence's id and text, and what the format cannot hold of them."""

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

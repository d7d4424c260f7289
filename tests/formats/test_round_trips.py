"""Writing a tree and reading it again gives all that the format can hold."""

from collections import Counter

import pytest
from hypothesis import given

from arbolog.formats.losses import losses
from arbolog.formats.parsing import parse_text
from arbolog.formats.registry import WRITABLE, format_named
from format_samples import SAMPLES
from strategies import dependency_trees, phrase_trees
from support import SAMPLE, arbolog, document, read, shape, write


def reread(tree, format):
    [found] = parse_text(format_named(format).reader, document([tree], format))
    return found


def without(tree, *fields, word_edges=True):
    for node in tree.nodes:
        for field in fields:
            setattr(node, field, "")
        node.edge *= word_edges or node.kind == "phrase"
    return tree


@pytest.mark.parametrize("format", ["conllu", "conllx", "conll09", "perseus"])
@given(dependency_trees())
def test_dependency_formats(format, tree):
    assert shape(reread(tree, format)) == shape(tree)


@given(phrase_trees())
def test_alpino(tree):
    assert shape(reread(without(tree, "morph"), "alpino")) == shape(tree)


@given(phrase_trees(secondary=False))
def test_discbracket(tree):
    without(tree, "lemma", "morph", word_edges=False)
    assert shape(reread(tree, "discbracket")) == shape(tree)


@pytest.mark.parametrize("format", ["penn", "psd"])
@given(phrase_trees(crossing=False, secondary=False))
def test_brackets(format, tree):
    without(tree, "lemma", "morph", word_edges=False)
    assert shape(reread(tree, format)) == shape(tree)


@given(phrase_trees(crossing=False, secondary=False))
def test_bultreebank(tree):
    once = reread(without(tree, "morph", "edge"), "btb")
    assert losses(tree, once).keys() <= {"unattached nodes (put inside a phrase)"}
    assert shape(reread(once, "btb")) == shape(once)


@given(phrase_trees())
def test_any_tree_can_be_written_as_brackets_with_all_its_words(tree):
    assert reread(tree, "penn").text == tree.text


@pytest.mark.parametrize("source", ["tiger", "conllu", "penn", "vertical"])
def test_export_goes_to_every_format(source):
    path = write("source", SAMPLES[source].text(("Möwen", "kreischen")))
    for format in WRITABLE:
        arbolog("export", path, "--to", format.name, "-o", "target")
        assert read("target", format=format.name)[0].text == "Möwen kreischen", format.name


def test_export_says_what_the_target_cannot_hold():
    said = arbolog("export", SAMPLE, "--to", "penn").err
    assert "phrases (those with gaps are split) (1)" in said
    assert "secondary edges (1)" in said
    assert "lemmas (" in said
    assert "form: file headers (1)\n" in arbolog("export", SAMPLE, "--to", "export").err
    assert "cannot hold" not in arbolog("export", SAMPLE, "--to", "tiger").err
    assert "arbolog convert" in arbolog("export", SAMPLE, "--to", "conllu").err


def test_losses_of_nothing():
    assert all(losses(sentence, sentence) == Counter() for sentence in read(SAMPLE))

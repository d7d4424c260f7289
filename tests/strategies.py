"""Random trees."""

from hypothesis import strategies as st

from arbolog.model.sentence import Link, Node, Sentence

AWKWARD_WORDS = [
    "'", "\\", "%", "#", "_", "[]", "0'", "007", "1e5", "=A1", "<b>", '"', "&amp;", "%%", "--",
    "(", ")", "X", "->", "none", "Straße", "ř", "😀", "#1", "a=b", "a|b",
]  # fmt: skip
forms = st.sampled_from(["Hund", "bellt", "der", *AWKWARD_WORDS])
tags = st.sampled_from(["NN", "VVFIN", "ART", "APPR", "$(", "$."])
labels = st.sampled_from(["HD", "NK", "SB", "MO", "AC", "CJ", "CD"])
categories = st.sampled_from(["S", "NP", "VP", "PP", "CS", "CNP"])
morphs = st.sampled_from(["", "Nom.Sg.Masc", "3.Pl.Pres.Ind"])


@st.composite
def phrase_trees(draw, words=forms, *, crossing=True, secondary=True, most_words=7):
    """Trees with crossing branches, unary phrases and unattached nodes."""
    sentence = Sentence("1")
    for number in range(1, draw(st.integers(1, most_words)) + 1):
        lemma = draw(st.sampled_from(["", "hund"]))
        node = Node(str(number), "word", draw(tags), draw(words), lemma, draw(morphs))
        sentence.terminals.append(node)
    tops = list(sentence.terminals)
    for number in range(500, 500 + draw(st.integers(0, 6))):
        places = sorted(draw(st.sets(st.integers(0, len(tops) - 1), min_size=1, max_size=3)))
        if not crossing:
            places = list(range(places[0], places[-1] + 1))
        phrase = Node(str(number), "phrase", draw(categories))
        for place in reversed(places):
            daughter = tops.pop(place)
            daughter.parent, daughter.edge = phrase.id, draw(labels)
        tops.insert(places[0], phrase)
        sentence.phrases.append(phrase)
    for _ in range(draw(st.integers(0, 2)) if sentence.phrases and secondary else 0):
        child, parent = (
            draw(st.sampled_from(sentence.nodes)),
            draw(st.sampled_from(sentence.phrases)),
        )
        child.secondary = tuple(dict.fromkeys([*child.secondary, Link(draw(labels), parent.id)]))
    return sentence


@st.composite
def dependency_trees(draw, words=forms, *, most_words=7):
    count = draw(st.integers(1, most_words))
    order = draw(st.permutations([str(number) for number in range(1, count + 1)]))
    heads = {name: draw(st.sampled_from(order[:at] or ["0"])) for at, name in enumerate(order)}
    sentence = Sentence("1", dependency=True)
    for name in sorted(heads, key=int):
        tag, lemma = draw(st.sampled_from(["n", "v"])), draw(st.sampled_from(["", "hund"]))
        morph = draw(st.sampled_from(["", "number=s", "number=p|case=n"]))
        label = draw(st.sampled_from(["nsubj", "obj", "nmod:poss"]))
        sentence.terminals.append(
            Node(name, "word", tag, draw(words), lemma, morph, label, heads[name])
        )
    return sentence

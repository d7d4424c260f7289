from pathlib import Path

import pytest

from arbolog.verbgroups.induction import Example, induce
from support import arbolog, patch, treebank, write

PAPER = """byla být k5eApFnStMmPaI
bych by k5eAp1nStPmCaI
se sebe k3xXnSc4
jí on k3xPgFnSc2p3
zúčastnila zúčastnit k5eApFnStMmPaP"""
BRNO_TODAY = """byla být k5eAaImAgFnS
bych by kYmCp1nS
se se k3c4xPyF
jí on k3xPgFnSc2p3
zúčastnila zúčastnit k5nSgFeAaPmA"""
PRAGUE = """byla být VpFS----R-AAI--
bych být Vc-S---1-------
se se P7--4----------
jí on PEFS2--3-------
zúčastnila zúčastnit VpFS----R-AAP--"""
POLITE = """byl být k5eApMnStMmPaI
byste by k5eAp2nPtPmCaI
se sebe k3xXnSc4
jí on k3xPgFnSc2p3
zúčastnil zúčastnit k5eApMnStMmPaP"""
UD = """# sent_id = a
1 Přišla přijít VERB _ Aspect=Perf|Gender=Fem|Number=Sing|Tense=Past|VerbForm=Part _ _ _ _
2 jsem být AUX _ Mood=Ind|Number=Sing|Person=1|Tense=Pres|VerbForm=Fin _ _ _ _

""".replace(" ", "\t").replace("#\tsent_id\t=\t", "# sent_id = ")


def vertical(text, name="text.vert"):
    return write(name, "<s>\n" + text.replace(" ", "\t") + "\n</s>\n")


def groups(path, *options):
    return arbolog("verbgroups", "tag", path, "--format", "jsonl", *options).records


def spelt(path, *options):
    return [" ".join(group["words"]) for group in groups(path, *options)]


@pytest.mark.parametrize("text", [PAPER, BRNO_TODAY, PRAGUE], ids=["paper", "brno", "prague"])
def test_the_papers_example_has_the_papers_tag(text):
    [group] = groups(vertical(text))
    assert group["tokens"] == ["1", "2", "3", "5"]
    assert group["tag"] == "eApFnStPmCaPr1v0o1gFdA"
    assert group["main_verb"] == "zúčastnit"


def test_polite_address_is_singular():
    [group] = groups(vertical(POLITE))
    assert group["tag"].startswith("eApMnStPmCaPr1v1")
    assert group["categories"]["polite"] == "yes"


def test_the_papers_example_gives_the_papers_rule():
    arbolog("verbgroups", "learn", vertical(PAPER), "-o", "rules.pl")
    assert """% Seen once: byla bych se … zúčastnila
verb_group(vg(Be, Cond, ReflexPron, K5), Gaps, 1/1) -->
    be(Be, past, _, N, G),
    cond(Cond, conditional, _, Ncond, _),
    reflex_pron(ReflexPron),
    gap([], Gaps),
    k5(K5, past, _, N, G),
    {check_num(N, Ncond, Cond)}.
""" in Path("rules.pl").read_text("utf-8")
    assert spelt(vertical(POLITE), "--rules", "rules.pl") == ["byl byste se zúčastnil"]
    disagreeing = vertical(POLITE.replace("byste by k5eAp2", "bychom by k5eAp1"))
    assert "byl bychom se zúčastnil" not in spelt(disagreeing, "--rules", "rules.pl")


def test_markup_and_conllu():
    markup = arbolog("verbgroups", "tag", vertical(PAPER), "--format", "markup").out
    assert markup.endswith(
        'fmverb="zúčastnit"><vgp>byla</vgp> <vgp>bych</vgp> <vgp>se</vgp> jí '
        "<vgp>zúčastnila</vgp></vg></s>\n"
    )
    tagged = arbolog("verbgroups", "tag", write("a.conllu", UD), "--format", "conllu").out
    assert [line.split("\t")[9] for line in tagged.split("\n") if "\t" in line] == [
        "VerbGroup=1|VerbGroupTag=eApFnStMmIaPr0v0o1gFdA",
        "VerbGroup=1",
    ]


def test_markup_keeps_text_as_text():
    text = vertical(PAPER.replace("jí on", "a<b&c on"))
    assert " a&lt;b&amp;c " in arbolog("verbgroups", "tag", text, "--format", "markup").out


def test_a_gap_may_hold_a_clause():
    text = write("a.txt", "Včera jsem, když pršelo, zůstal doma.")
    assert spelt(text) == ["jsem zůstal", "pršelo"]


def test_a_patch_to_a_tag_changes_the_group():
    path = write("a.conllu", UD.replace("AUX", "NOUN"))
    fix = patch("sentence a", "tag 2 NOUN -> AUX")
    assert spelt(path) == ["Přišla"]
    assert spelt(path, "--patch", fix) == ["Přišla jsem"]


def test_induced_rules_tell_the_preposition_from_the_reflexive():
    text = write(
        "a.ajka",
        "Šel <l>jít <c>k5eAaImAgMnS\nse <l>se <c>k3xPyFc4 <l>s <c>k7c7\npsem <l>pes <c>k1gMnSc7\n",
    )
    assert spelt(text, "--disambiguation", "none") == ["Šel se"]
    assert spelt(text) == ["Šel"]


def test_groups_are_a_predicate():
    goal = "verb_group(_, _Words, Verb, _Is), length(_Words, N), memberchk(mood=Mood, _Is)"
    [row] = arbolog("query", vertical(PAPER), "--goal", goal, "--format", "jsonl").records
    assert (row["Verb"]["text"], row["N"], row["Mood"]) == ("zúčastnila", 4, "conditional")


@pytest.mark.parametrize(
    "line",
    [
        ":- open(ran, write, _).",
        "verb_group(vg(A), [], 1/1) --> k5(A), {open(ran, write, _)}.",
        "verb_group(vg(A), [], 1/1) --> call(A).",
        "boundary(_, _, _) :- open(ran, write, _).",
        "term_expansion(_, _) :- open(ran, write, _).",
        "version(2).",
        "verb_group(",
    ],
)
def test_a_rule_file_holds_only_rules(line):
    rules = write("rules.pl", f"version(1).\nlanguage(cs).\n{line}\n")
    run = arbolog("verbgroups", "tag", vertical(PAPER), "--rules", rules, status=2)
    assert "rules.pl:3" in run.err
    assert not Path("ran").exists()


def test_induction_finds_the_rule_behind_its_examples():
    examples = [
        Example(left == "noun" and right == "verb", [["comma"]], [[left]], [[right]])
        for left in ("noun", "adverb", "verb")
        for right in ("noun", "adverb", "verb")
    ] * 6
    [rule] = induce(examples)
    assert (rule.right, rule.covered, len(rule.tests)) == (6, 6, 2)


def test_german_is_learned_from_phrase_structure(shared):
    arbolog("verbgroups", "learn", shared / "data" / "pcc", "--lang", "de", "-o", "de.pl")
    chain = "Er er PPER\nhat haben VAFIN\ndort dort ADV\ngesehen sehen VVPP\n"
    chain += "werden werden VAINF\nkönnen können VMINF"
    particle = "Sie sie PPER\nfängt fangen VVFIN\nheute heute ADV\nan an PTKVZ"
    assert spelt(vertical(chain), "--rules", "de.pl") == ["hat gesehen werden können"]
    [group] = groups(vertical(particle), "--rules", "de.pl")
    assert (group["words"], group["main_verb"]) == (["fängt", "an"], "anfangen")


def test_nothing_to_learn_from_is_an_error():
    run = arbolog("verbgroups", "learn", treebank("(NP NK:Haus/NN)"), "-o", "r.pl", status=2)
    assert "no verb group" in run.err
    assert not Path("r.pl").exists()

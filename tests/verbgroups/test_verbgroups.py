from pathlib import Path

import pytest

from arbolog.verbgroups.induction import Example, induce
from support import SAMPLE, SAMPLE_PATCH, arbolog, patch, treebank, write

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
        "version(3).",
        "weight(_, 1).",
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


@pytest.mark.parametrize(
    ("text", "language", "expected"),
    [
        ("Koupil byste ho?", "Czech", ["Koupil byste"]),
        ("Nebyli byste se zeptali.", "Czech", ["Nebyli byste se zeptali"]),
        ("Chce, abyste si koupili dům.", "Czech", ["Chce", "abyste si koupili"]),
        ("Sie hat gestern angerufen, weil er krank war.", "German", ["hat angerufen", "war"]),
        ("She hasn't been told that we will come.", "English", ["has been told", "will come"]),
    ],
)
def test_plain_text_gets_the_rules_of_its_language(text, language, expected):
    run = arbolog("verbgroups", "tag", write("a.txt", text), "--format", "jsonl")
    assert [" ".join(group["words"]) for group in run.records] == expected
    assert f"Using the {language} rules" in run.err


def test_the_polite_conditional_in_plain_text():
    [group] = groups(write("a.txt", "Koupil byste"))
    assert group["tag"].startswith("eApMnStPmC")
    assert group["categories"]["polite"] == "yes"


def test_each_file_gets_its_own_rules_unless_a_language_is_named():
    penn = write("a.mrg", "(S (PRP We) (VP (VBD did) (RB not) (VP (VB give) (PRT (RP up)))))")
    english, *german = arbolog("verbgroups", "tag", penn, SAMPLE, "--format", "jsonl").records
    assert (english["words"], english["main_verb"]) == (["did", "give", "up"], "give up")
    assert english["categories"]["negated"] == "yes"
    assert ["finden", "herein"] in [group["words"] for group in german]
    assert groups(penn, "--lang", "cs") == []
    assert (
        "no rules are shipped" in arbolog("verbgroups", "tag", penn, "--lang", "fr", status=2).err
    )


def test_a_correction_changes_a_group_of_the_sample():
    assert "warten auf" in spelt(SAMPLE)
    assert "warten" in spelt(SAMPLE, "--patch", SAMPLE_PATCH)


def test_the_predicate_chooses_its_rules_and_says_so():
    run = arbolog("query", SAMPLE, "--goal", "verb_group(_, [A, B], _)", "--format", "jsonl")
    assert (run.records[0]["A"]["text"], run.records[0]["B"]["text"]) == ("hat", "gebacken")
    assert "Using the verb-group rules de" in run.err


@pytest.mark.parametrize(
    ("rows", "rules"),
    [
        ("has have AUX VBZ _ 2 aux/gone go VERB VBN _ 0 root", []),
        ("has have AUX VBZ _ 2 aux/goes go VERB VBZ _ 0 root", ["group-fits-no-rule"]),
        ("hat haben AUX VAFIN _ 2 obj/gelacht lachen VERB VVPP _ 0 root", ["tree-disagrees"]),
    ],
)
def test_the_pack_knows_german_and_english(rows, rules):
    lines = (f"{at} {row} _ _\n".replace(" ", "\t") for at, row in enumerate(rows.split("/"), 1))
    corpus = write("a.conllu", "# sent_id = 1\n" + "".join(lines) + "\n")
    found = arbolog("check", corpus, "--select", "verbgroups", "--format", "jsonl").records
    assert [finding["rule"] for finding in found] == [f"verbgroups/{rule}" for rule in rules]


def test_nothing_to_learn_from_is_an_error():
    run = arbolog("verbgroups", "learn", treebank("(NP NK:Haus/NN)"), "-o", "r.pl", status=2)
    assert "no verb group" in run.err
    assert not Path("r.pl").exists()

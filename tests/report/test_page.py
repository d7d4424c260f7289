"""The HTML page, in a real browser."""

from pathlib import Path

import pytest

from support import SAMPLE, arbolog, treebank


@pytest.fixture
def opened(browser):
    page, problems = browser.new_page(), []
    page.on("pageerror", problems.append)
    page.on("request", lambda request: request.url.startswith("http") and problems.append(request))

    def open_page(*arguments):
        arbolog(*arguments, "--format", "html", "-o", "page.html", status=None)
        page.goto(Path("page.html").resolve().as_uri())
        return page

    yield open_page
    page.close()
    assert problems == []


def test_decisions_made_by_keyboard_download_as_a_patch_that_applies(opened):
    page = opened("check", SAMPLE, "--ignore", "verb-ellipsis")
    for key in "jfjjc":
        page.keyboard.press(key)
    page.locator("input[type=text]:visible").fill("As # printed")
    page.reload()
    assert page.locator("input:checked").count() == 2
    with page.expect_download() as download:
        page.keyboard.press("d")
    download.value.save_as("my.patch")
    records = arbolog("patch", "status", SAMPLE, "--patch", "my.patch", "--format", "jsonl").records
    assert [record["status"] for record in records] == ["applicable", *["accepted"] * 3]
    assert records[1]["reason"] == "As # printed"
    arbolog("patch", "apply", SAMPLE, "--patch", "my.patch", "-o", "new.xml")
    assert "verb-without-hd" not in arbolog("check", "new.xml", status=1).out


def test_markup_in_a_word_shows_as_text(opened):
    words = ["<script>", "</script><script>document.title='x'</script>", "<!--", "$title"]
    page = opened("show", treebank("(NP " + " ".join(f"(NN:NK {word})" for word in words) + ")"))
    page.wait_for_selector("svg")
    assert page.locator("svg [data-field=form]").all_text_contents() == words
    assert page.title() == "Trees of corpus.xml"


def test_many_findings_are_drawn_a_batch_at_a_time_and_can_be_filtered(opened):
    trees = [f"(NP (X:NK wort{n}) (NN:Y b) (NN:NK c))" for n in range(2500)]
    page = opened("check", treebank(*trees), "--select", "unknown-*")
    assert page.locator("#count").inner_text() == "5,000 of 5,000"
    assert page.locator("article").count() < 100
    page.get_by_label("tiger/unknown-tag").check()
    page.get_by_label("Search").fill("WORT249")
    assert page.locator("#count").inner_text() == "11 of 5,000"


def test_answers_are_marked_in_their_trees(opened):
    path = treebank(
        "dogs NOUN 2 nsubj secondary=dep:2; bark VERB 0 root", name="a.conllu", format="conllu"
    )
    page = opened("query", path, "--goal", "child(H, nsubj, D)")
    assert page.locator("h2").inner_text() == "H = 1 2 VERB bark, D = 1 1 NOUN dogs"
    assert page.locator(".node.offending [data-field=form]").text_content() == "bark"
    assert page.locator("svg .link text").all_text_contents() == ["dep"]

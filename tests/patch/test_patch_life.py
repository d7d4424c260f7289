import pytest

from corpus_life import FORMATS, play_many


@pytest.mark.parametrize("format", FORMATS)
def test_no_correction_lands_elsewhere_or_is_lost_as_a_corpus_drifts(format):
    first = 100 * FORMATS.index(format)
    counts, faulty = play_many(range(first, first + 15), [format])
    assert faulty == []
    assert counts["applied"] > 30


def test_nearly_all_corrections_of_distinct_sentences_outlast_the_drift():
    counts, faulty = play_many(range(5000, 5200))
    assert faulty == []
    assert counts["distinct applied"] >= 0.95 * counts["distinct"] > 500

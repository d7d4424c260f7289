"""Logistic regression over numbered or hashed features, and cross-validation with it."""

from collections.abc import Callable, Iterator

import numpy as np
from numpy.typing import NDArray

Column = NDArray[np.int64]
Scores = NDArray[np.float32]
#: Hashes by row and feature; or by row, alternative and feature, where alternatives have their own.
Features = Callable[[Column], Column]

_BATCH = 128
_MOST_PASSES = 3
#: These bound the time: a large corpus has fewer folds, and each learns once from a sample.
_MOST_LEARNED = 150_000
_FOLDS_IF_SMALL, _FOLDS_IF_LARGE = 5, 2


class Regression:
    def __init__(self, bits: int, outputs: int, rate: float = 0.2) -> None:
        self._rate = rate
        self._mask = (1 << bits) - 1
        self.weights = np.zeros((1 << bits, outputs), np.float32)
        self._squares = np.full_like(self.weights, 0.05)

    def probabilities(self, hashes: Column) -> Scores:
        scores = self.weights[hashes & self._mask].sum(axis=-2).reshape(len(hashes), -1)
        odds = np.exp(scores - scores.max(axis=1, keepdims=True))
        shares: Scores = odds / odds.sum(axis=1, keepdims=True)
        return shares

    def learn(self, hashes: Column, answers: Column) -> None:
        """One step of AdaGrad."""
        errors = self.probabilities(hashes)
        errors[np.arange(len(answers)), answers] -= 1
        errors = errors.reshape(-1, self.weights.shape[1])
        slots = (hashes & self._mask).ravel()
        order = np.argsort(slots, kind="stable")
        starts = np.flatnonzero(np.diff(slots[order], prepend=-1))
        gradient = np.add.reduceat(errors[order // hashes.shape[-1]], starts)
        touched = slots[order[starts]]
        self._squares[touched] = squares = self._squares[touched] + gradient**2
        self.weights[touched] -= self._rate * gradient / np.sqrt(squares)


def cross_validated(
    rows: Column, sentences: Column, features: Features, answers: Column, classes: int
) -> Iterator[tuple[Column, Scores]]:
    """Batches of the rows, with the probability of each answer. Without `classes`, an answer is
    one of the row's own alternatives. `sentences` and `answers` are indexed by row."""
    folds = _FOLDS_IF_SMALL if len(rows) < _MOST_LEARNED else _FOLDS_IF_LARGE
    random = np.random.default_rng(0)
    for fold in range(folds):
        is_held_back = sentences[rows] % folds == fold
        learned = random.permutation(rows[~is_held_back])[:_MOST_LEARNED]
        if not len(learned):
            continue
        bits = min(18 if classes else 22, len(rows).bit_length() + 7)
        model = Regression(bits, classes or 1)
        for _ in range(min(_MOST_PASSES, _MOST_LEARNED // len(learned))):
            for batch in _batches(random.permutation(learned), _BATCH):
                model.learn(features(batch), answers[batch])
        for batch in _batches(rows[is_held_back], 1024):
            yield batch, model.probabilities(features(batch))


def _batches(rows: Column, size: int) -> Iterator[Column]:
    return (rows[start : start + size] for start in range(0, len(rows), size))


def doubt(best: Scores, annotated: Scores, plausibility: Scores | float) -> Scores:
    """The chance that an annotation is a slip, if slips are rare and yield plausible values."""
    odds = 0.05 * plausibility * (1 - annotated) / (annotated + 1e-6)
    chance: Scores = np.where(best > annotated, np.sqrt(best) * odds / (1 + odds), 0)
    return chance

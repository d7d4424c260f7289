"""Probabilistic automata over sequences of tags or labels."""

"""Errors that no rule names, found by what the rest of the treebank does."""

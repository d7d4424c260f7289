"""Models that are learned from a treebank."""

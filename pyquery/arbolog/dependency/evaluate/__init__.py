"""Judging a conversion by how well a parser learns it."""

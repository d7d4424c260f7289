"""Tregex and TGrep2 patterns, compiled to goals over `pl/tree/patterns.pl`."""

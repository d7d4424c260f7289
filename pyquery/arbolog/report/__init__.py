"""Presenting results, for people and for programs."""

"""Scoring dependency trees against each other."""
